package tournamentlab.page.homework;

import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.session.Activity;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;

/**
 * Opens an assignment, puts its tasks on screen, and saves the work after each step, in the course
 * system or in the browser.
 */
public final class HomeworkKeeping {
  private HomeworkKeeping() {}

  /**
   * Opens an assignment for a student, in place of the lab. Nothing changes if the student already
   * has the same assignment open.
   */
  public static Session open(Session session, Assignment assignment) {
    Homework open = session.homework();
    if (open != null
        && open.role() == Homework.Role.STUDENT
        && open.assignment().id().equals(assignment.id())) {
      return session;
    }
    Homework homework = Homework.of(assignment, Homework.Role.STUDENT);
    Session cleared = close(session).clearingUndo(session.state().withPractice(null)).showing(null);
    return session.embedding().placement() == Placement.SCORM
        ? cleared.withHomework(homework.with(Course.AWAITED)).asking(new Effect.OpenCourse())
        : cleared
            .withHomework(homework)
            .withHostScore(session.hostScore().afterSetting(AssignmentFormat.link(assignment)))
            .asking(new Effect.Recall(StorageKeys.student(assignment)));
  }

  /** Takes away the assignment or the worksheet that covers the lab. */
  public static Session close(Session session) {
    return session
        .withHomework(null)
        .withDesk(session.desk().with(session.desk().worksheet().withDrawn(0)));
  }

  /**
   * Shows the current task of this progress. It clears Undo, so that Undo never leads from one task
   * into another.
   */
  public static Session show(Session session, Homework homework, Progress progress) {
    return session
        .clearingUndo(
            session.state().withPractice(progress.attempt().practice()).without(Setting.FRONT))
        .withHomework(homework.with(progress))
        .withDelivery(DeliveryStatus.NONE);
  }

  /**
   * Shows this progress. For a student, it also asks the browser for any work that the same student
   * has saved there, which is merged in when it arrives.
   */
  static Session start(Session session, Homework homework, Progress progress) {
    Session shown = show(session, homework.on(Homework.Page.TASK), progress);
    return homework.role() != Homework.Role.STUDENT
        ? shown
        : shown.asking(
            new Effect.Recall(StorageKeys.work(homework.assignment(), progress.student())));
  }

  /**
   * Like {@link #start}, for a student who has typed a name or pasted a receipt. The browser is
   * also asked to remember who the student is for the next visit.
   */
  static Session startAs(Session session, Homework homework, Progress progress) {
    Session started = start(session, homework, progress).asking(new Effect.ShowTop());
    return homework.role() != Homework.Role.STUDENT
        ? started
        : started.asking(
            new Effect.Store(
                StorageKeys.student(homework.assignment()), progress.student().written()));
  }

  /** Adds what the student has just done to the attempt on screen, and saves it. */
  public static Session recordActivity(Session session) {
    Homework homework = session.homework();
    Progress progress = homework == null ? null : homework.progress();
    Exercise work = session.state().exercise();
    if (session.activity() == Activity.NONE
        || homework == null
        || progress == null
        || work == null) {
      return session;
    }
    Attempt attempt =
        session.activity() == Activity.HINT
            ? progress.attempt().hinted()
            : progress.attempt().after(work);
    return saved(session.withHomework(homework.with(progress.with(attempt))), false);
  }

  /**
   * Saves a student's progress in the course system. If there is no course system, or it takes no
   * saves, the progress is stored in the browser.
   */
  static Session saved(Session session, boolean finishing) {
    Homework homework = session.homework();
    Progress progress = homework == null ? null : homework.progress();
    if (homework == null
        || progress == null
        || homework.role() != Homework.Role.STUDENT
        || homework.courseIs(Course.Connection.FINISHED)) {
      return session;
    }
    Course course = homework.course();
    if (course == null || !course.takesSaves()) {
      return stored(session, homework, progress);
    }
    Course raised = course.raisedTo(progress, finishing);
    return session
        .withHomework(homework.with(raised))
        .asking(new Effect.SaveToCourse(raised.values(homework.assignment(), progress), finishing));
  }

  static Session stored(Session session, Homework homework, Progress progress) {
    Assignment assignment = homework.assignment();
    return session.asking(
        new Effect.Store(
            StorageKeys.work(assignment, progress.student()),
            ProgressCode.write(assignment, progress)));
  }

  /** Takes in what the browser has kept, at the start or because another tab has saved. */
  static Session recalled(Session session, Homework homework, String key, String text) {
    Assignment assignment = homework.assignment();
    Progress progress = homework.progress();
    if (homework.role() != Homework.Role.STUDENT) {
      return session;
    }
    if (progress == null) {
      Student last = key.equals(StorageKeys.student(assignment)) ? Student.read(text) : null;
      return last == null ? session : start(session, homework, Progress.of(assignment, last));
    }
    if (!key.equals(StorageKeys.work(assignment, progress.student()))) {
      return session;
    }
    Progress kept = ProgressCode.find(assignment, progress.student(), text);
    if (kept == null) {
      // The browser has no work for this student, so any work that they brought along, as from a
      // receipt, can be stored. Storing it before this check could have overwritten better work.
      return progress.begun() && !homework.isInCourse()
          ? stored(session, homework, progress)
          : session;
    }
    Progress both = progress.merged(kept);
    // Outside a course system, save only if the merge has raised the stored mark. A save is
    // announced to the other tabs, which merge it in here too. If they always saved in turn, two
    // tabs could go on answering each other for ever.
    return homework.isInCourse() || both.mark() > kept.mark()
        ? saved(show(session, homework, both), false)
        : show(session, homework, both);
  }
}

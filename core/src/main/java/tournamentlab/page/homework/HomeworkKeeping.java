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
 * Opens an assignment, puts its tasks on screen, and keeps each step of the work where it belongs.
 */
public final class HomeworkKeeping {
  private HomeworkKeeping() {}

  /** Hands the element over to a student. The assignment that is open already stays as it is. */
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
            .withReported(session.reported().afterSetting(AssignmentFormat.link(assignment)))
            .asking(new Effect.Recall(StorageKeys.student(assignment)));
  }

  /** Takes away the assignment or the worksheet that covers the lab. */
  public static Session close(Session session) {
    return session
        .withHomework(null)
        .withDesk(session.desk().with(session.desk().worksheet().withDrawn(0)));
  }

  /** Shows the task that this progress is on. Undo never leads from one task into another. */
  public static Session show(Session session, Homework homework, Progress progress) {
    return session
        .clearingUndo(
            session.state().withPractice(progress.attempt().practice()).without(Setting.FRONT))
        .withHomework(homework.with(progress))
        .withDelivery(DeliveryStatus.NONE);
  }

  /** Starts with this progress, and asks the browser for any more of the same student's. */
  static Session start(Session session, Homework homework, Progress progress) {
    Session shown = show(session, homework.on(Homework.Page.TASK), progress);
    return homework.role() != Homework.Role.STUDENT
        ? shown
        : shown.asking(
            new Effect.Recall(StorageKeys.work(homework.assignment(), progress.student())));
  }

  /** As {@link #start}, for a student who has said who they are, and may bring work along. */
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

  /** Sends the progress to the course system; where there is none that takes it, to the browser. */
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
      // Work that was brought along is saved only now, or it could have written over better work.
      return progress.begun() && !homework.isInCourse()
          ? stored(session, homework, progress)
          : session;
    }
    Progress both = progress.merged(kept);
    // Saving what is kept already would set two tabs answering each other.
    return homework.isInCourse() || both.mark() > kept.mark()
        ? saved(show(session, homework, both), false)
        : show(session, homework, both);
  }
}

package tournamentlab.page.homework;

import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.session.Activity;
import tournamentlab.page.session.Browser;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;

/** Opens an assignment, puts its tasks on screen, and records the work on them. */
public final class HomeworkKeeping {
  private HomeworkKeeping() {}

  /**
   * Opens an assignment for a student, in place of the lab. Only the title changes if the student
   * already has the same assignment open.
   */
  public static Session open(Session session, Assignment assignment) {
    Homework open = session.homework();
    if (open != null
        && open.role() == Homework.Role.STUDENT
        && open.assignment().id().equals(assignment.id())) {
      return session.withHomework(open.retitledAs(assignment));
    }
    Homework homework = Homework.of(assignment, Homework.Role.STUDENT);
    Session cleared = close(session).clearingUndo(session.state().withPractice(null)).showing(null);
    return session.embedding().placement() == Placement.SCORM
        ? cleared.withHomework(homework.with(Course.AWAITED)).asking(Browser::openCourse)
        : askWho(
            cleared
                .withHomework(homework)
                .withHostScore(session.hostScore().afterSetting(AssignmentLink.of(assignment))),
            assignment);
  }

  /**
   * Asks the browser who worked on this assignment last, so that they can go on without typing
   * their name.
   */
  static Session askWho(Session session, Assignment assignment) {
    return session.asking(
        browser -> browser.recall(StorageKeys.student(assignment), StorageAction.StudentRead::new));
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
   * Shows this progress, and has it merged with any work that the same student has saved in the
   * browser.
   */
  public static Session start(Session session, Homework homework, Progress progress) {
    return WorkCopies.save(
        show(session, homework.on(Homework.Page.TASK), progress), WorkCopies.Occasion.ARRIVAL);
  }

  /**
   * Like {@link #start}, for a student who has typed a name or pasted a receipt. The browser is
   * also asked to remember who the student is for the next visit.
   */
  static Session startAs(Session session, Homework homework, Progress progress) {
    Session started = start(session, homework, progress).asking(Browser::showTop);
    return homework.role() != Homework.Role.STUDENT
        ? started
        : started.asking(
            browser ->
                browser.store(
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
        switch (session.activity()) {
          case HINT -> progress.attempt().hinted();
          case ANSWER -> progress.attempt().answering(work);
          case WORK, NONE -> progress.attempt().after(work);
        };
    return WorkCopies.save(
        session.withHomework(homework.with(progress.with(attempt))), WorkCopies.Occasion.WORK);
  }
}

package tournamentlab.page.homework;

import java.util.List;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Browser;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.Session;
import tournamentlab.support.Words;

/** The actions of doing an assignment. */
public sealed interface HomeworkAction extends Action {
  /** The session afterwards, given the assignment that is open. */
  Session applyTo(Session session, Homework homework);

  @Override
  default Session applyTo(Session session) {
    Homework homework = session.homework();
    return homework == null ? session : applyTo(session, homework);
  }

  /** A keystroke in the name field. */
  record TypeName(String text) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      return session.withHomework(homework.withTypedName(text)).withNotice("");
    }
  }

  /**
   * Starts the assignment under the typed name. The work so far is kept if the name is the same
   * student's. For another name it is kept only if {@code withWork} and the assignment has no
   * variants, since with variants another name gets other tasks.
   */
  record TakeName(boolean withWork) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Assignment assignment = homework.assignment();
      Student student = new Student(homework.typedName(), "");
      Progress before = homework.progress();
      boolean carried =
          before != null
              && (before.student().key().equals(student.key())
                  || (withWork && !assignment.variants()));
      Progress progress =
          before != null && carried
              ? new Progress(student, before.attempts(), before.current())
              : Progress.of(assignment, student);
      return HomeworkKeeping.startAs(session, homework, progress);
    }
  }

  /** Continues the work in a pasted receipt, for example after a move to another device. */
  record ResumeFrom(String text) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      List<HandedIn> found = HandedIn.findAll("the text", text);
      if (found.isEmpty()) {
        throw new IllegalArgumentException("That is not a receipt. Paste all of it at once.");
      }
      try {
        return HomeworkKeeping.startAs(
            session, homework, found.get(0).receipt().progressOn(homework.assignment()));
      } catch (IllegalArgumentException fault) {
        throw new IllegalArgumentException(
            "That receipt cannot be used. " + Words.message(fault), fault);
      }
    }
  }

  /** Turns to a page of the homework: the name form, the task, or Hand in. */
  record TurnTo(Homework.Page page) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Progress progress = homework.progress();
      if (progress == null) {
        return session;
      }
      Session turned =
          HomeworkKeeping.show(
                  session, homework.on(page).withTypedName(progress.student().name()), progress)
              .asking(Browser::showTop);
      // The last page says that the mark has been sent, and a receipt must hold the work of every
      // tab.
      return page != Homework.Page.HAND_IN
          ? turned
          : WorkCopies.save(
              turned,
              SaveWords.isWithCourse(homework)
                  ? WorkCopies.Occasion.WORK
                  : WorkCopies.Occasion.RESEND);
    }
  }

  /** Shows a task, counted from 0. */
  record GoToTask(int index) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Progress progress = homework.progress();
      return progress == null
          ? session
          : WorkCopies.save(
                  HomeworkKeeping.show(
                      session, homework.on(Homework.Page.TASK), progress.at(index)),
                  WorkCopies.Occasion.WORK)
              .asking(Browser::showTop);
    }
  }

  /** Copies or downloads the receipt. */
  record TakeReceipt(boolean copy) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Progress progress = homework.progress();
      return progress == null
          ? session
          : new Delivery(
                  copy,
                  Handouts.fileName(
                          "receipt "
                              + progress.student().label()
                              + " "
                              + homework.assignment().heading())
                      + ".txt")
              .now(session, Receipt.write(homework.assignment(), progress));
    }
  }
}

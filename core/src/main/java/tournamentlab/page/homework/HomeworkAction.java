package tournamentlab.page.homework;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Session;
import tournamentlab.support.Words;

/** Doing an assignment, and the news from where its work is kept. */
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

  /** Starts under the typed name. Without variants, the work so far can come along. */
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

  /** Goes on from a receipt, as on another device. */
  record ResumeFrom(String text) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      List<HandedIn> found = HandedIn.findAll("the text", text);
      if (found.isEmpty()) {
        throw new IllegalArgumentException("That is no receipt. Paste all of it at once.");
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

  /** Goes to the name, to Hand in, or back to the task. */
  record TurnTo(Homework.Page page) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Progress progress = homework.progress();
      return progress == null
          ? session
          : HomeworkKeeping.show(
                  session, homework.on(page).withTypedName(progress.student().name()), progress)
              .asking(new Effect.ShowTop());
    }
  }

  /** Shows a task, counted from 0. */
  record GoToTask(int index) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Progress progress = homework.progress();
      return progress == null
          ? session
          : HomeworkKeeping.saved(
                  HomeworkKeeping.show(
                      session, homework.on(Homework.Page.TASK), progress.at(index)),
                  false)
              .asking(new Effect.ShowTop());
    }
  }

  /** Copies or downloads the receipt. */
  record TakeReceipt(boolean copy) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Progress progress = homework.progress();
      return progress == null
          ? session
          : new Delivery(copy, Handouts.fileName("receipt " + progress.student().label()) + ".txt")
              .now(session, Receipt.write(homework.assignment(), progress));
    }
  }

  /**
   * Saves once more; if {@code finish}, also ends the lesson, before which some systems show no
   * mark.
   */
  record SaveAgain(boolean finish) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      return HomeworkKeeping.saved(session, finish);
    }
  }

  /** What the course system holds; null if there is none, or it would not say. */
  record CourseOpened(@Nullable Map<String, String> values) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Assignment assignment = homework.assignment();
      if (values == null) {
        return session
            .withHomework(homework.with(Course.AWAITED.with(Course.Connection.ABSENT)))
            .asking(new Effect.Recall(StorageKeys.student(assignment)));
      }
      Student student = Course.studentIn(values);
      Progress kept = ProgressCode.find(assignment, student, values.getOrDefault(Course.WORK, ""));
      Course course = Course.of(values);
      Progress progress = kept == null ? Progress.of(assignment, student) : kept;
      Session started = HomeworkKeeping.start(session, homework.with(course), progress);
      return course.takesSaves() ? HomeworkKeeping.saved(started, false) : started;
    }
  }

  /** Whether the course system took a save. Until it does, the browser keeps the work. */
  record CourseAnswered(boolean saved, boolean finished) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      Course course = homework.course();
      Progress progress = homework.progress();
      if (course == null || progress == null) {
        return session;
      }
      Session told =
          session.withHomework(
              homework.with(
                  course.with(
                      !saved
                          ? Course.Connection.REFUSED
                          : finished ? Course.Connection.FINISHED : Course.Connection.SAVING)));
      if (!saved) {
        return HomeworkKeeping.stored(told, homework, progress);
      }
      return told.asking(
          new Effect.Store(StorageKeys.work(homework.assignment(), progress.student()), ""));
    }
  }
}

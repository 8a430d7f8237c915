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

/** The actions of doing an assignment, and the replies of the course system that keeps the work. */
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

  /** Turns to a page of the homework: the name form, the task, or Hand in. */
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
   * Saves the work again. If {@code finish}, it also ends the SCORM lesson; some course systems
   * show no mark until the lesson has ended.
   */
  record SaveAgain(boolean finish) implements HomeworkAction {
    @Override
    public Session applyTo(Session session, Homework homework) {
      return HomeworkKeeping.saved(session, finish);
    }
  }

  /**
   * The values that the course system gave at the start of the lesson. They are null if no course
   * system was found, or if it would not give the required values.
   */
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

  /**
   * The course system has accepted or refused a save. After a refusal the work is stored in the
   * browser instead. Once a save is accepted, the browser's copy is removed.
   */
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

package tournamentlab.page.homework;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.CourseReport;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;

/**
 * What the course system and the network do, and the student's buttons that speak to the course.
 */
public sealed interface CourseAction extends Action {
  Session applyTo(Session session, Homework homework, Course course);

  @Override
  default Session applyTo(Session session) {
    Homework homework = session.homework();
    Course course = homework == null ? null : homework.course();
    return homework == null || course == null ? session : applyTo(session, homework, course);
  }

  /**
   * The values that the course system gave at the start of the lesson. They are null if no course
   * system was found, or if it would not give the required values.
   */
  record CourseOpened(@Nullable Map<String, String> values) implements CourseAction {
    @Override
    public Session applyTo(Session session, Homework homework, Course awaited) {
      Assignment assignment = homework.assignment();
      if (values == null) {
        return HomeworkKeeping.askWho(
            session.withHomework(homework.with(awaited.with(Course.Connection.ABSENT))),
            assignment);
      }
      Course course = Course.of(values, assignment);
      Progress progress = Progress.of(assignment, Course.studentIn(values));
      for (String code : Course.codesIn(values)) {
        Progress kept = ProgressCode.find(assignment, progress.student(), code);
        progress = kept == null ? ProgressCode.salvage(progress, code) : progress.resuming(kept);
      }
      Session started = HomeworkKeeping.start(session, homework.with(course), progress);
      return course.connection() == Course.Connection.PREVIEW && course.isUntouched()
          ? started.asking(browser -> browser.saveToCourse(List.of(CourseReport.BROWSED), false))
          : started;
    }
  }

  /** How a save went, as far as the browser can tell. */
  record CourseAnswered(Course.Connection connection) implements CourseAction {
    @Override
    public Session applyTo(Session session, Homework homework, Course course) {
      return course.takesSaves()
          ? session.withHomework(homework.with(course.with(connection)))
          : session;
    }
  }

  /**
   * The browser is online again. Nothing is sent unless a save is in doubt, because a tab that was
   * left open could then overwrite later work from another device.
   */
  record BackOnline() implements CourseAction {
    @Override
    public Session applyTo(Session session, Homework homework, Course course) {
      return course.isInDoubt() ? WorkCopies.save(session, WorkCopies.Occasion.RESEND) : session;
    }
  }

  /**
   * Sends all the work again. If {@code finish}, it also ends the attempt; some course systems show
   * no mark until then.
   */
  record SaveAgain(boolean finish) implements CourseAction {
    @Override
    public Session applyTo(Session session, Homework homework, Course course) {
      return WorkCopies.save(
          session, finish ? WorkCopies.Occasion.FINISH : WorkCopies.Occasion.RESEND);
    }
  }
}

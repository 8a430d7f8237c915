package tournamentlab.page.homework.model;

import java.util.LinkedHashMap;
import java.util.Map;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * What a course system is told of a student's work, as SCORM 1.2 values in the order in which they
 * are set.
 */
public final class CourseReport {
  /**
   * All that a preview says. If a lesson ends without a status, Moodle records it as completed,
   * which uses up the student's attempt.
   */
  public static final Map<String, String> BROWSED = Map.of(Course.STATUS, "browsed");

  public static final String TIME = "cmi.core.session_time";

  private static final int LONGEST_WORK = 4096;
  private static final String INCOMPLETE = "incomplete";

  private CourseReport() {}

  /** A mark from 0 to 1, as the course system is given it. */
  static double raw(double mark) {
    return Text.number(Progress.percent(mark, 2));
  }

  /**
   * The values for this progress. Neither the mark nor the status is ever lower than at the start.
   */
  public static Map<String, String> of(
      Course course, Assignment assignment, Progress progress, boolean finishing) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("cmi.core.score.min", "0");
    values.put("cmi.core.score.max", "100");
    if (progress.begun() || finishing || course.held() >= 0) {
      // Round up, since the course system may hold its mark with more decimals.
      double raw = Math.max(course.held(), raw(progress.mark()));
      values.put(Course.RAW, Words.decimal(Math.ceil(raw * 100 - 1e-6) / 100, 2));
    }
    // The status is always sent, because Moodle records "completed" for a lesson that gives none.
    values.put(Course.STATUS, status(course, progress, finishing));
    values.put("cmi.core.exit", "suspend");
    values.put(Course.WORK, work(course, assignment, progress));
    for (int index = 0; index < progress.attempts().size(); index++) {
      putTask(values, index, progress.attempts().get(index));
    }
    return values;
  }

  private static String status(Course course, Progress progress, boolean finishing) {
    if (progress.mark() == 1 || course.status().equals("passed")) {
      return "passed";
    }
    return finishing || progress.allSolved() || course.status().equals("completed")
        ? "completed"
        : INCOMPLETE;
  }

  /** This assignment's work, and then that of others for as long as there is room. */
  private static String work(Course course, Assignment assignment, Progress progress) {
    // One character is kept free for nearly().
    int room = LONGEST_WORK - 1;
    StringBuilder work = new StringBuilder(ProgressCode.write(assignment, progress, room));
    for (String other : course.otherWork()) {
      if (work.length() + 1 + other.length() <= room) {
        work.append(Course.BETWEEN_CODES).append(other);
      }
    }
    return work.toString();
  }

  /**
   * A task is both an objective and an interaction, since course systems report one or the other.
   */
  private static void putTask(Map<String, String> values, int index, Attempt attempt) {
    String id = "Task-" + (index + 1) + "-" + attempt.task().exercise().kind().title();
    String mark = Progress.percent(attempt.earned(), 2);
    String objective = "cmi.objectives." + index;
    values.put(objective + ".id", id);
    values.put(objective + ".score.min", "0");
    values.put(objective + ".score.max", "100");
    values.put(objective + ".score.raw", mark);
    values.put(
        objective + ".status",
        attempt.solved() ? "passed" : attempt.begun() ? INCOMPLETE : "not attempted");
    String interaction = "cmi.interactions." + index;
    values.put(interaction + ".id", id);
    values.put(interaction + ".type", "fill-in");
    values.put(
        interaction + ".student_response",
        (attempt.solved() ? "Solved" : attempt.begun() ? "Not solved" : "Not begun")
            + ", "
            + Progress.percent(attempt.earned(), 0)
            + "%"
            + (attempt.counts().isEmpty() ? "" : ", " + attempt.counts()));
    values.put(interaction + ".result", mark);
  }

  /**
   * Values that all differ from these, but so slightly that no harm is done if they stay. Moodle
   * sends only the values that have changed since the last commit, even if that commit was lost. So
   * to have it send everything again, these are committed first and then the true ones.
   */
  public static Map<String, String> nearly(Map<String, String> values) {
    Map<String, String> near = new LinkedHashMap<>();
    values.forEach((name, value) -> near.put(name, nearly(name, value)));
    return near;
  }

  private static String nearly(String name, String value) {
    if (name.endsWith(".raw") || name.endsWith(".result")) {
      return Words.decimal(Math.abs(Text.number(value) - 0.01), 2);
    }
    if (name.equals(Course.STATUS)) {
      return INCOMPLETE;
    }
    if (name.endsWith(".status")) {
      return value.equals("not attempted") ? value : "browsed";
    }
    return name.equals(Course.WORK)
        ? value + Course.BETWEEN_CODES
        : name.endsWith("response") ? value + "." : value;
  }

  /**
   * Whether a save has failed if this value is refused. SCORM lets a course system leave out the
   * others.
   */
  public static boolean isEssential(String name) {
    return name.equals(Course.RAW) || name.equals(Course.STATUS) || name.equals(Course.WORK);
  }

  /** A time as SCORM writes it, such as "01:02:03". */
  public static String time(int seconds) {
    return twoDigits(Math.min(9999, seconds / 3600))
        + ":"
        + twoDigits(seconds / 60 % 60)
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}

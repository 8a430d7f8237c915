package tournamentlab.page.homework.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * What is known of the course system that runs a SCORM package, and what it is to be told.
 *
 * @param raw the highest mark that it has been given, from 0 to 100; −1 for none
 * @param status the lesson's status, as SCORM words it
 */
public record Course(Connection connection, double raw, String status) {
  /** The state of the connection to the course system, which decides whether marks reach it. */
  public enum Connection {
    AWAITED,
    ABSENT,
    SAVING,
    REFUSED,
    UNGRADED,
    FINISHED
  }

  public static final Course AWAITED = new Course(Connection.AWAITED, -1, "incomplete");

  private static final String ID = "cmi.core.student_id";
  private static final String NAME = "cmi.core.student_name";
  private static final String RAW = "cmi.core.score.raw";
  private static final String STATUS = "cmi.core.lesson_status";
  private static final String CREDIT = "cmi.core.credit";
  public static final String WORK = "cmi.suspend_data";

  /**
   * The values that must be read at the start: the saved work and the mark. Without knowing them, a
   * save could overwrite what the student has already earned.
   */
  public static final List<String> REQUIRED = List.of(WORK, RAW);

  public static final List<String> WANTED = List.of(ID, NAME, STATUS, CREDIT);

  private static final int LONGEST_WORK = 4096;

  /** The course that has given these values. */
  public static Course of(Map<String, String> values) {
    double raw = Text.number(values.getOrDefault(RAW, ""));
    String status = values.getOrDefault(STATUS, "");
    return new Course(
        values.getOrDefault(CREDIT, "").equals("no-credit")
            ? Connection.UNGRADED
            : Connection.SAVING,
        raw >= 0 ? Math.min(100, raw) : -1,
        status.equals("passed") || status.equals("completed") ? status : "incomplete");
  }

  public static Student studentIn(Map<String, String> values) {
    Student student =
        Student.read(
            Student.oneLine(values.getOrDefault(NAME, ""))
                + "\n"
                + Student.oneLine(values.getOrDefault(ID, "")));
    return student == null ? new Student("Student", "") : student;
  }

  public Course with(Connection now) {
    return new Course(now, raw, status);
  }

  public boolean takesSaves() {
    return connection == Connection.SAVING || connection == Connection.REFUSED;
  }

  /**
   * The course with its mark and status raised to those of this progress. Neither is ever lowered.
   */
  public Course raisedTo(Progress progress, boolean finishing) {
    return new Course(
        connection,
        progress.begun() || finishing
            ? Math.max(raw, Text.number(Progress.percent(progress.mark(), 2)))
            : raw,
        progress.mark() == 1
            ? "passed"
            : finishing && status.equals("incomplete") ? "completed" : status);
  }

  /**
   * The values to send to the course system, in order. The mark comes before the work, because the
   * work is more likely to be refused.
   */
  public Map<String, String> values(Assignment assignment, Progress progress) {
    Map<String, String> values = new LinkedHashMap<>();
    if (raw >= 0) {
      values.put("cmi.core.score.min", "0");
      values.put("cmi.core.score.max", "100");
      // Round up. The mark may be one that the course system already holds with more decimals, and
      // rounding to the nearest could lower it.
      values.put(RAW, Words.decimal(Math.ceil(raw * 100 - 1e-6) / 100, 2));
    }
    // The status is always sent, because Moodle records "completed" for a lesson that gives none.
    values.put(STATUS, status);
    values.put("cmi.core.exit", "suspend");
    values.put(WORK, ProgressCode.write(assignment, progress, LONGEST_WORK));
    return values;
  }
}

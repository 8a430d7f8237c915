package tournamentlab.page.homework.model;

import java.util.List;
import java.util.Map;
import tournamentlab.support.Text;

/**
 * What is known of the course system that runs a SCORM package. A course system may answer "true"
 * to a save that never arrives, so the only mark known to be there is the one that it gave at the
 * start.
 *
 * @param held the mark that it gave at the start, from 0 to 100; −1 for none
 * @param status the lesson's status at the start, as SCORM words it
 * @param otherWork saved work that it gave at the start and that is not of this assignment. It is
 *     saved again with the student's work, in case the teacher puts that assignment back
 */
public record Course(Connection connection, double held, String status, List<String> otherWork) {
  /**
   * The state of the connection to the course system, which decides whether marks are sent to it.
   */
  public enum Connection {
    AWAITED,
    ABSENT,

    /** It has opened the lesson to be looked at, and the student's attempt has not begun. */
    PREVIEW,

    /** It has opened the lesson without credit, as it does once an attempt is over. */
    REVIEW,

    /** Saves are sent, and nothing suggests that one was lost. */
    SENDING,

    /** The browser was offline at the last save, so that save may have been lost. */
    OFFLINE,
    REFUSED,
    FINISHED
  }

  public static final Course AWAITED = new Course(Connection.AWAITED, -1, "", List.of());

  private static final String ID = "cmi.core.student_id";
  private static final String NAME = "cmi.core.student_name";
  private static final String CREDIT = "cmi.core.credit";
  private static final String MODE = "cmi.core.lesson_mode";
  static final String RAW = "cmi.core.score.raw";
  static final String STATUS = "cmi.core.lesson_status";
  static final String WORK = "cmi.suspend_data";

  /** What stands between the codes of different assignments in the saved work. */
  static final char BETWEEN_CODES = '|';

  /**
   * The values that must be read at the start: the saved work and the mark. Without knowing them, a
   * save could overwrite what the student has already earned.
   */
  public static final List<String> REQUIRED = List.of(WORK, RAW);

  public static final List<String> WANTED = List.of(ID, NAME, STATUS, CREDIT, MODE);

  /** The course that has given these values to this assignment. */
  public static Course of(Map<String, String> values, Assignment assignment) {
    double raw = Text.number(values.getOrDefault(RAW, ""));
    String mode = values.getOrDefault(MODE, "");
    boolean uncredited =
        mode.equals("review") || values.getOrDefault(CREDIT, "").equals("no-credit");
    return new Course(
        mode.equals("browse")
            ? Connection.PREVIEW
            : uncredited ? Connection.REVIEW : Connection.SENDING,
        raw >= 0 ? Math.min(100, raw) : -1,
        values.getOrDefault(STATUS, ""),
        codesIn(values).stream()
            .filter(code -> !ProgressCode.assignmentId(code).equals(assignment.id()))
            .toList());
  }

  /** The saved work among the values: a {@link ProgressCode} for each assignment. */
  public static List<String> codesIn(Map<String, String> values) {
    return Text.split(values.getOrDefault(WORK, ""), BETWEEN_CODES).stream()
        .filter(code -> !code.isEmpty())
        .toList();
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
    return new Course(now, held, status, otherWork);
  }

  public boolean takesSaves() {
    return connection == Connection.SENDING || isInDoubt();
  }

  /** Whether there is reason to think that the last save did not arrive. */
  public boolean isInDoubt() {
    return connection == Connection.OFFLINE || connection == Connection.REFUSED;
  }

  /** Whether the course system was seen to hold the mark of this progress, or a higher one. */
  public boolean holdsMarkOf(Progress progress) {
    return held >= CourseReport.raw(progress.mark());
  }

  /** Whether the course system has recorded nothing yet of the student's attempt. */
  public boolean isUntouched() {
    return status.isEmpty() || status.equals("not attempted");
  }
}

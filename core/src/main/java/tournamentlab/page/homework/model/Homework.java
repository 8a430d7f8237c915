package tournamentlab.page.homework.model;

import org.jspecify.annotations.Nullable;

/**
 * An assignment that is being done, in place of the lab. The task on screen is the state's
 * exercise.
 *
 * @param progress null until it is known who the student is
 * @param typedName what the name field holds
 * @param course null unless this is a SCORM package
 * @param keptHere false once the browser has refused to keep the work
 */
public record Homework(
    Assignment assignment,
    Role role,
    Page page,
    @Nullable Progress progress,
    String typedName,
    @Nullable Course course,
    boolean keptHere) {
  /** Who is at the screen. Only a student's work is saved or reported. */
  public enum Role {
    STUDENT,
    TEACHER_TRYING,
    TEACHER_READING
  }

  /** What is on screen. */
  public enum Page {
    NAME,
    TASK,
    HAND_IN
  }

  public static Homework of(Assignment assignment, Role role) {
    return new Homework(assignment, role, Page.NAME, null, "", null, true);
  }

  public Homework on(Page other) {
    return new Homework(assignment, role, other, progress, typedName, course, keptHere);
  }

  public Homework with(Progress next) {
    return new Homework(assignment, role, page, next, typedName, course, keptHere);
  }

  public Homework with(Course next) {
    return new Homework(assignment, role, page, progress, typedName, next, keptHere);
  }

  public Homework withTypedName(String typed) {
    return new Homework(assignment, role, page, progress, typed, course, keptHere);
  }

  public Homework notKeptHere() {
    return new Homework(assignment, role, page, progress, typedName, course, false);
  }

  /**
   * The student's work so far. It is null while a teacher is trying the assignment or reading a
   * student's work, since neither earns a mark.
   */
  public @Nullable Progress studentsProgress() {
    return role == Role.STUDENT ? progress : null;
  }

  /** The same homework under the title of another assignment with the same id. */
  public Homework retitledAs(Assignment same) {
    return new Homework(same, role, page, progress, typedName, course, keptHere);
  }

  public boolean courseIs(Course.Connection connection) {
    return course != null && course.connection() == connection;
  }

  /**
   * Whether the mark is sent to a course system, so that the student finishes instead of handing in
   * a receipt.
   */
  public boolean isInCourse() {
    return (course != null && course.takesSaves()) || courseIs(Course.Connection.FINISHED);
  }

  /** Whether the task on screen can be worked on. */
  public boolean takesWork() {
    return page == Page.TASK
        && role != Role.TEACHER_READING
        && !courseIs(Course.Connection.FINISHED);
  }
}

package tournamentlab.page.homework;

import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Student;

/**
 * The names under which the browser keeps things between visits. Saved work is found by them, so
 * they must never change.
 */
public final class StorageKeys {
  private static final String PREFIX = "tournament-lab/";

  /** The link of the assignment that the teacher is setting. */
  static final String DRAFT = PREFIX + "draft";

  static final String SHELF = PREFIX + "handed-out";

  private StorageKeys() {}

  /** Whether a key is the lab's, and not that of another program on the same site. */
  public static boolean isOurs(String key) {
    return key.startsWith(PREFIX);
  }

  /** The key that holds the student who last worked on this assignment in this browser. */
  static String student(Assignment assignment) {
    return PREFIX + "student/" + assignment.id();
  }

  public static String work(Assignment assignment, Student student) {
    return PREFIX + "work/" + assignment.id() + "/" + student.key();
  }
}

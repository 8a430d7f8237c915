package tournamentlab.page.homework;

import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Student;

/** The names under which the browser keeps things between visits. They are stored data too. */
public final class StorageKeys {
  public static final String PREFIX = "tournament-lab/";

  /** The link of the assignment that the teacher is setting. */
  static final String DRAFT = PREFIX + "draft";

  static final String SHELF = PREFIX + "handed-out";

  private StorageKeys() {}

  /** Who last worked on it here. */
  static String student(Assignment assignment) {
    return PREFIX + "student/" + assignment.id();
  }

  public static String work(Assignment assignment, Student student) {
    return PREFIX + "work/" + assignment.id() + "/" + student.key();
  }
}

package tournamentlab.page.marking.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Student;
import tournamentlab.support.Text;

/**
 * The student whom a course system says that a file came from. That is read from the name that the
 * system gives the file when a teacher downloads all submissions.
 *
 * @param key the same for all files of one student
 */
public record Submitter(String key, Student student) {
  /** How an id starts that is Moodle's number for a participant in one assignment. */
  public static final String PARTICIPANT = "Participant ";

  /** The submitter of the file at this path; null if no course system has named it. */
  public static @Nullable Submitter of(String path) {
    for (String name : Text.split(path, '/')) {
      Submitter found =
          name.contains("_assignsubmission_")
              ? inMoodle(name)
              : name.contains("_attempt_") ? inBlackboard(name) : inCanvas(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  public static Submitter participant(String name, String number) {
    return new Submitter(PARTICIPANT + number, new Student(name, PARTICIPANT + number));
  }

  /** Such as "Ash Elm_3_assignsubmission_file". */
  private static @Nullable Submitter inMoodle(String name) {
    String whose = name.substring(0, name.indexOf("_assignsubmission_"));
    int last = whose.lastIndexOf('_');
    String number = whose.substring(last + 1);
    return last > 0 && Text.isDigits(number)
        ? participant(whose.substring(0, last).replace('_', ' '), number)
        : null;
  }

  /**
   * Such as "Week 3_aelm_attempt_2026-01-31-09-00-00_receipt.txt". Both the title and the user name
   * may hold underscores, so the key has both, and the user name is a guess until {@link #namedBy}.
   */
  private static @Nullable Submitter inBlackboard(String name) {
    String whose = name.substring(0, name.indexOf("_attempt_"));
    int last = whose.lastIndexOf('_');
    boolean dated = name.startsWith("20", whose.length() + "_attempt_".length());
    String user = whose.substring(last + 1);
    return last > 0 && dated && !Text.trim(user).isEmpty()
        ? new Submitter(whose, new Student("", user))
        : null;
  }

  /** Such as "elmash_LATE_17_204_receipt.txt" or "elmash_17_text.html". */
  private static @Nullable Submitter inCanvas(String name) {
    List<String> parts = Text.split(name.replace("_LATE_", "_"), '_');
    if (parts.size() < 3
        || parts.get(0).isEmpty()
        || !parts.get(0).equals(Text.fold(parts.get(0)))
        || !Text.isDigits(parts.get(1))) {
      return null;
    }
    String id = parts.get(1);
    String next = parts.get(2);
    // Many a file is called something like "receipt_2026_01_31.txt" or "scan_20260131_0900_a.txt".
    boolean dated =
        (id.length() <= 4 && next.length() <= 2)
            || (id.length() == 8 && id.startsWith("20") && next.length() <= 6);
    boolean isFile = parts.size() > 3 && Text.isDigits(next) && !dated;
    return isFile || next.equals("text.html") || next.equals("link.html")
        ? new Submitter(id, new Student(parts.get(0), id))
        : null;
  }

  /**
   * The submitter as Blackboard's cover note names them, in a first line such as "Name: Ash Elm
   * (aelm)".
   */
  public Submitter namedBy(String firstLine) {
    String line = Text.trim(firstLine);
    int open = line.lastIndexOf('(');
    int colon = line.indexOf(':');
    if (!student.name().isEmpty() || colon < 0 || open < colon || !line.endsWith(")")) {
      return this;
    }
    String user = line.substring(open + 1, line.length() - 1);
    return !user.isEmpty() && key.endsWith("_" + user)
        ? new Submitter(key, new Student(line.substring(colon + 1, open), user))
        : this;
  }

  /** Whether a receipt under this name may well be the submitter's own. */
  public boolean mayBe(Student named) {
    return PersonName.mayBeOne(named.label(), student.name())
        || List.of(Text.fold(named.name()), Text.fold(named.id()))
            .contains(Text.fold(student.id()));
  }
}

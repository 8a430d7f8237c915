package tournamentlab.page.homework.model;

import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * The choices for a worksheet.
 *
 * @param count how many variants to print, if there are no names
 * @param names the students, one on a line
 * @param drawn how many students' pages are on screen so far, as they are added one student at a
 *     time; 0 while the worksheet is closed
 */
public record WorksheetForm(int count, String names, boolean solutions, int drawn) {
  static final WorksheetForm USUAL = new WorksheetForm(4, "", true, 0);

  public static final int MOST_VARIANTS = 60;

  private static final int MOST_NAMES = 200;

  public WorksheetForm withCount(int other) {
    return new WorksheetForm(other, names, solutions, drawn);
  }

  public WorksheetForm withNames(String typed) {
    return new WorksheetForm(count, typed, solutions, drawn);
  }

  public WorksheetForm withSolutions(boolean on) {
    return new WorksheetForm(count, names, on, drawn);
  }

  public WorksheetForm withDrawn(int now) {
    return new WorksheetForm(count, names, solutions, now);
  }

  public boolean hasNames() {
    return !Text.trim(names).isEmpty();
  }

  /**
   * The students to print pages for. A named student gets the same tasks as they would get by
   * typing that name on screen.
   */
  public List<Student> students(Assignment assignment) {
    if (!assignment.variants() || !hasNames()) {
      return IntStream.range(0, assignment.variants() ? count : 1)
          .mapToObj(index -> new Student("Variant " + (index + 1), ""))
          .toList();
    }
    List<Student> named =
        Text.split(names, '\n').stream()
            .filter(line -> !Text.trim(line).isEmpty())
            .map(line -> new Student(line, ""))
            .toList();
    if (named.size() > MOST_NAMES) {
      throw new IllegalArgumentException(
          "A worksheet takes "
              + MOST_NAMES
              + " names at a time, and there are "
              + Words.number(named.size())
              + ".");
    }
    return named;
  }
}

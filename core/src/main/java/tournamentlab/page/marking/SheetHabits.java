package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.marking.model.GradeSheet;
import tournamentlab.page.marking.model.PersonName;
import tournamentlab.page.marking.model.SheetForm;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.marking.model.Submitter;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** What the sheets of the usual gradebooks say about themselves. The teacher checks each guess. */
public final class SheetHabits {
  /**
   * The columns at the start of a row, which hold the student's names and ids in every gradebook.
   */
  static final int LEADING_COLUMNS = 3;

  private SheetHabits() {}

  /** The form for a sheet that has just been opened, with the column that looks right. */
  static SheetForm formFor(GradeSheet sheet, Assignment assignment) {
    List<String> title = PersonName.words(assignment.title());
    int[] titled =
        columns(
            sheet,
            words ->
                !title.isEmpty()
                    && (" " + String.join(" ", words) + " ")
                        .contains(" " + String.join(" ", title) + " ")
                    && !words.contains("feedback"));
    int[] graded =
        columns(sheet, words -> words.equals(List.of("grade")) || words.equals(List.of("mark")));
    int column = titled.length == 1 ? titled[0] : graded.length == 1 ? graded[0] : -1;
    return withColumn(new SheetForm(sheet, -1, "", Map.of(), null), column);
  }

  private static int[] columns(GradeSheet sheet, Predicate<List<String>> heading) {
    return Ints.filter(
        Ints.range(sheet.columns()),
        column -> heading.test(PersonName.words(sheet.heading(column))));
  }

  /**
   * The form with this column, and with its full marks if the sheet gives them. Otherwise the
   * teacher must, since 100 may be wrong.
   */
  public static SheetForm withColumn(SheetForm form, int column) {
    return form.withColumn(column, column < 0 ? "" : fullMarks(form.sheet(), column));
  }

  /** Full marks in a column, as the sheet writes them; empty if it does not say. */
  static String fullMarks(GradeSheet sheet, int column) {
    List<String> places = new ArrayList<>();
    // Moodle's grading worksheet has them in the next column, Canvas in a row, and Blackboard in
    // the heading.
    if (column + 1 < sheet.columns() && Text.fold(sheet.heading(column + 1)).contains("max")) {
      places.add(sheet.cell(0, column + 1));
    }
    IntStream.range(0, sheet.rows())
        .filter(row -> isPointsRow(sheet, row))
        .forEach(row -> places.add(sheet.cell(row, column)));
    List<String> words = Text.words(sheet.heading(column).replace(']', ' '));
    if (words.contains("Pts:") && words.indexOf("Pts:") + 1 < words.size()) {
      places.add(words.get(words.indexOf("Pts:") + 1));
    }
    return places.stream().filter(text -> Text.number(text) > 0).findFirst().orElse("");
  }

  private static boolean isPointsRow(GradeSheet sheet, int row) {
    return Text.fold(sheet.cell(row, 0)).equals("points possible");
  }

  /** The rows that are about a student. */
  public static int[] studentRows(GradeSheet sheet) {
    return Ints.filter(
        Ints.range(sheet.rows()), row -> !isPointsRow(sheet, row) && !label(sheet, row).isEmpty());
  }

  /** A row as the teacher would know it, such as "Participant 3 · Ash Elm · ash@example.org". */
  public static String label(GradeSheet sheet, int row) {
    return IntStream.range(0, sheet.columns())
        .filter(
            column -> column < LEADING_COLUMNS || Text.fold(sheet.heading(column)).contains("mail"))
        .mapToObj(column -> Words.shorten(Text.tidy(sheet.cell(row, column)), 40))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /**
   * The student of a row in Moodle's grading worksheet, which opens with a cell such as
   * "Participant 3"; otherwise null.
   */
  static @Nullable Submitter participant(GradeSheet sheet, int row) {
    String cell = sheet.cell(row, 0);
    int digits = cell.length();
    while (digits > 0 && Text.isDigit(cell.charAt(digits - 1))) {
      digits--;
    }
    // The heading is "Identifier" in English, and starts the same way in most other languages.
    boolean fits =
        digits > 2
            && digits < cell.length()
            && Text.fold(sheet.heading(0)).startsWith("id")
            && !Text.fold(sheet.heading(0)).contains(" ");
    return fits ? Submitter.participant(sheet.cell(row, 1), cell.substring(digits)) : null;
  }

  /**
   * The receipts in a sheet's cells. Moodle's grading worksheet has what the students typed as
   * online text.
   */
  static List<Submission> receiptsIn(GradeSheet sheet) {
    List<Submission> found = new ArrayList<>();
    for (int row = 0; row < sheet.rows(); row++) {
      String place = "row " + (row + 2) + " of " + sheet.name();
      for (int column = 0; column < sheet.columns(); column++) {
        found.addAll(
            Submission.of(
                participant(sheet, row),
                HandedIn.findAll("", sheet.cell(row, column)).stream()
                    .map(each -> new HandedIn(place, each.heading(), each.code()))
                    .toList()));
      }
    }
    return found;
  }
}

package tournamentlab.page.marking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.marking.model.GradeSheet;
import tournamentlab.page.marking.model.PersonName;
import tournamentlab.page.marking.model.SheetForm;
import tournamentlab.page.marking.model.Submitter;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Which row of a gradebook's sheet gets which mark. A student is matched only if one row fits them
 * better than any other and no other student claims it. The rest are left to the teacher.
 *
 * @param lines one for each student who has a mark
 * @param stated the column's full marks as the sheet writes them; empty if it does not say
 */
public record SheetFilling(SheetForm form, List<Line> lines, String stated) {
  private static final int LONGEST_GRADE = "100.00".length();

  /**
   * A student's mark and its place.
   *
   * @param row the sheet's row, or −1 if the mark is not written
   * @param doubt why there is no row, in a few words; otherwise empty
   */
  public record Line(Gradebook.Row marked, int row, String doubt) {}

  public static SheetFilling of(SheetForm form, Gradebook marks) {
    Map<String, Set<Integer>> byName = new HashMap<>();
    Map<String, Set<Integer>> byId = new HashMap<>();
    for (int row : SheetHabits.studentRows(form.sheet())) {
      index(form.sheet(), row, byName, byId);
    }
    List<Line> lines =
        marks.marked().stream().map(marked -> line(form, marked, byName, byId)).toList();
    Map<Integer, Integer> claims = new HashMap<>();
    lines.forEach(line -> claims.merge(line.row(), 1, Integer::sum));
    return new SheetFilling(
        form,
        lines.stream()
            .map(
                line ->
                    line.row() < 0
                            || claims.getOrDefault(line.row(), 0) == 1
                            || form.rows().containsKey(line.marked().student())
                        ? line
                        : new Line(line.marked(), -1, "Another student fits the same row"))
            .toList(),
        form.column() < 0 ? "" : SheetHabits.fullMarks(form.sheet(), form.column()));
  }

  /**
   * Enters a row under each name and id that it has. A name may be in one cell or in two side by
   * side.
   */
  private static void index(
      GradeSheet sheet, int row, Map<String, Set<Integer>> byName, Map<String, Set<Integer>> byId) {
    for (int column = 0; column < sheet.columns(); column++) {
      String heading = Text.fold(sheet.heading(column));
      String cell = sheet.cell(row, column);
      if (column < SheetHabits.LEADING_COLUMNS || heading.contains("name")) {
        String next = sheet.cell(row, column + 1);
        Stream.of(cell, cell + " " + next, next + " " + cell)
            // A short number is more likely a grade than anything that a student goes by.
            .filter(name -> name.length() > LONGEST_GRADE || !Text.madeOf(name, "0123456789.,- "))
            .flatMap(SheetFilling::spellings)
            .forEach(name -> enter(byName, name, row));
      }
      if (PersonName.words(heading).contains("id")
          || Stream.of("user", "mail", "login").anyMatch(heading::contains)) {
        enter(byId, Text.fold(cell), row);
      }
    }
    Submitter participant = SheetHabits.participant(sheet, row);
    if (participant != null) {
      enter(byId, Text.fold(participant.student().id()), row);
    }
  }

  private static Stream<String> spellings(String name) {
    return Stream.of(PersonName.inAnyOrder(name), PersonName.runTogether(name));
  }

  private static void enter(Map<String, Set<Integer>> index, String key, int row) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, unused -> new TreeSet<>()).add(row);
    }
  }

  private static Line line(
      SheetForm form,
      Gradebook.Row marked,
      Map<String, Set<Integer>> byName,
      Map<String, Set<Integer>> byId) {
    Student student = marked.student();
    Integer chosen = form.rows().get(student);
    if (chosen != null) {
      return new Line(marked, chosen, "");
    }
    Set<Integer> named = rowsOf(spellings(student.name()), byName);
    // A student may have typed their id in place of a name.
    Set<Integer> identified =
        rowsOf(Stream.of(Text.fold(student.id().isEmpty() ? student.name() : student.id())), byId);
    List<Integer> both = named.stream().filter(identified::contains).toList();
    List<Integer> fitting =
        both.isEmpty() ? Stream.concat(named.stream(), identified.stream()).toList() : both;
    return fitting.size() == 1
        ? new Line(marked, fitting.get(0), "")
        : new Line(marked, -1, fitting.isEmpty() ? "No row has this name" : "Several rows fit");
  }

  private static Set<Integer> rowsOf(Stream<String> keys, Map<String, Set<Integer>> index) {
    Set<Integer> rows = new TreeSet<>();
    keys.forEach(key -> rows.addAll(index.getOrDefault(key, Set.of())));
    return rows;
  }

  public List<Line> matched() {
    return lines.stream().filter(line -> line.row() >= 0).toList();
  }

  /** The students' rows that get no mark. */
  public int[] freeRows() {
    Set<Integer> taken = lines.stream().map(Line::row).collect(Collectors.toSet());
    return Ints.filter(SheetHabits.studentRows(form.sheet()), row -> !taken.contains(row));
  }

  private double outOf() {
    return Text.number(Text.trim(form.outOf()));
  }

  /** What the teacher must do before the sheet can be filled in; empty if nothing. */
  public String obstacle() {
    if (form.column() < 0) {
      return "Choose the column that is to hold the marks.";
    }
    return outOf() > 0
        ? ""
        : "The sheet does not say what that column is out of. Type it, such as 100 or 10.";
  }

  /** A warning if the sheet gives other full marks than the teacher has typed; otherwise empty. */
  public String caution() {
    return stated.isEmpty() || Text.number(stated) == outOf()
        ? ""
        : "The sheet itself says that this column is out of " + stated + ".";
  }

  /** A mark as it is written in the sheet, with a decimal comma if the sheet has those. */
  public String grade(Line line) {
    String grade = Words.decimal(line.marked().mark() * outOf(), 2).replace(",", "");
    boolean comma =
        form.outOf().contains(",")
            || stated.contains(",")
            || (form.sheet().hasSemicolons() && !stated.contains("."));
    return comma ? grade.replace('.', ',') : grade;
  }

  public byte[] file() {
    return form.sheet()
        .filled(
            form.column(), matched().stream().collect(Collectors.toMap(Line::row, this::grade)));
  }

  public String fileName() {
    String name = form.sheet().name();
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name + "-marked" : name.substring(0, dot) + "-marked" + name.substring(dot);
  }
}

package tournamentlab.io.read.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.support.Ints;

/** What a row of a table looks like by itself, before any layout is known. */
public final class Rows {
  /**
   * How many remarks may stand at either end of a table, and how many other columns at either side.
   */
  public static final int MARGIN = 24;

  private Rows() {}

  /**
   * The length of the row's longest run of results, numbers and no-game symbols. A cell of text
   * ends a run; an empty cell is passed over and not counted.
   */
  public static int longestRun(Table table, int row) {
    return longestRun(table, row, cell -> cell.kind() != Cell.Kind.EMPTY);
  }

  private static int longestRun(Table table, int row, Predicate<Cell> counted) {
    int longest = 0;
    for (int column = 0, run = 0; column < table.width(row); column++) {
      Cell cell = table.cell(row, column);
      run = cell.isText() ? 0 : counted.test(cell) ? run + 1 : run;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  /**
   * Whether the row is a comment that opens with "#", or a line such as "T =", which MATLAB prints
   * above a matrix. That line would otherwise be read as two results: T for true, and = for a draw.
   */
  public static boolean isComment(Table table, int row) {
    return (table.spaced && table.width(row) == 2 && table.text(row, 1).equals("="))
        || (table.text(row, 0).startsWith("#") && table.cell(row, 1).isText());
  }

  /**
   * Whether the row is a title, a comment or a remark, and so can be left out with nothing lost.
   */
  public static boolean isRemark(Table table, int row) {
    // A row such as "A B C D E F" is a row of names, although D and F by themselves would be
    // results (a draw and false).
    boolean letters =
        table.count(row, Cell::isText) > 1
            && table.count(row, cell -> cell.isBlank() || cell.isNumeric()) < 2
            && table.texts(row).stream()
                    .filter(text -> text.length() == 1 && Cell.of(text).isText())
                    .count()
                > 1;
    if (letters || isComment(table, row) || headsStandings(table, row)) {
      return true;
    }
    Cell first = table.cell(row, 0);
    if (longestRun(table, row, Cell::isLikelyResult) > 1
        || (first.kind() == Cell.Kind.NUMBER && first.own() <= 1)) {
      return false;
    }
    // The row has at most isolated results, as a title such as "Round 3" has. It can still be a
    // player's row, but then the result stands among no-game symbols or, in a table with
    // delimiters, beyond the first two columns.
    int results = table.count(row, Cell::isLikelyResult);
    int symbols = table.count(row, cell -> cell.kind() == Cell.Kind.NO_GAME);
    int atMargin = (first.isLikelyResult() ? 1 : 0) + (table.cell(row, 1).isLikelyResult() ? 1 : 0);
    return results == 0
        || (table.spaced
            ? symbols < 2
            : symbols == 0 && (results == atMargin || table.count(row, Cell::isText) > 2));
  }

  /**
   * Whether the row has headings such as W and L, or Won and Lost. Those words could be results,
   * but here they stand over numbers, in a row that is otherwise made of names.
   */
  private static boolean headsStandings(Table table, int row) {
    if (row + 1 == table.rows()
        || table.count(row, Cell::isText) < 2
        || table.count(row, cell -> cell.kind() == Cell.Kind.NO_GAME)
            > (table.text(row, 0).equals("#") ? 1 : 0)) {
      return false;
    }
    int shift = table.shiftUnder(row, row + 1);
    int[] words =
        Ints.filter(
            Ints.range(table.width(row)),
            column -> table.cell(row, column).kind() == Cell.Kind.WORD);
    return words.length > 1
        && !isTotals(table, row + 1)
        && Arrays.stream(words)
            .allMatch(
                column ->
                    (table.cell(row + 1, column + shift).isWhole()
                            || (row + 2 < table.rows()
                                && !table.spaced
                                && table.cell(row + 2, column + shift).isWhole()))
                        && Headings.of(table.text(row, column)).inMargin()
                            != Headings.InMargin.OTHER)
        && IntStream.range(0, table.width(row))
            .noneMatch(
                column ->
                    table.cell(row, column).isNumeric()
                        && !(table.spaced && table.cell(row, column - 1).isText()));
  }

  /** Whether the table is one remark and no more. */
  public static boolean isTitle(Table table) {
    return table.rows() == 0
        || (table.rows() == 1 && isRemark(table, 0) && (table.spaced || table.width(0) <= 2));
  }

  /** The first row that is no remark; the number of rows if there is none. */
  public static int firstResults(Table table) {
    return IntStream.range(0, table.rows())
        .filter(row -> !isRemark(table, row))
        .findFirst()
        .orElse(table.rows());
  }

  /**
   * The row just after the results end. Remarks and rows of totals at the foot of the table do not
   * count as results.
   */
  public static int endOfResults(Table table) {
    int end = table.rows();
    while (end > 0 && (isRemark(table, end - 1) || isTotals(table, end - 1))) {
      end--;
    }
    return end;
  }

  /**
   * Whether the row is labelled as totals, by a word such as "Total" or "Sum". A player may be
   * called Total too, so the row is taken as a player's if it has a loss, a draw or a no-game
   * symbol, and no count above 1.
   */
  public static boolean isTotals(Table table, int row) {
    boolean labelled =
        IntStream.range(0, Math.min(MARGIN, table.width(row)))
            .filter(column -> table.idAt(row, column) != 0)
            .limit(3)
            .anyMatch(
                column ->
                    table.cell(row, column).isText() && Headings.isTotals(table.text(row, column)));
    return labelled
        && (table.count(
                    row,
                    cell ->
                        cell.kind() == Cell.Kind.NO_GAME
                            || (cell.isLikelyResult() && cell.result() < 1))
                == 0
            || table.count(row, cell -> cell.isCount() && cell.isLikelyResult()) > 0);
  }

  /**
   * Whether every cell of the row is empty or a no-game symbol, as in a ruled line ("- - -") or a
   * row of units under the headings.
   */
  public static boolean isRule(Table table, int row) {
    return table.count(row, Cell::isBlank) == table.width(row);
  }

  /**
   * The roles of the rows outside the results, which run from {@code top} to just before {@code
   * end}. The row {@code header} holds the headings, and the other rows are skipped. The header is
   * −1 if there is none.
   */
  public static Map<Integer, Layout.Row> roles(Table table, int header, int top, int end) {
    Map<Integer, Layout.Row> roles = new HashMap<>();
    IntStream.concat(IntStream.range(0, top), IntStream.range(end, table.rows()))
        .forEach(row -> roles.put(row, row == header ? Layout.Row.HEADINGS : Layout.Row.SKIP));
    return roles;
  }

  /**
   * The columns in which this row has the players' numbers as headings: 1 to n in any order, or 0
   * to n − 1 in ascending order. Returns no columns if the row has other numbers as well.
   */
  public static int[] numberedHeadings(Table table, int row) {
    int[] places =
        IntStream.range(0, table.width(row))
            .filter(
                place ->
                    table.cell(row, place).isLikelyResult()
                        && table.cell(row, place).kind() != Cell.Kind.WORD)
            .toArray();
    boolean inOrder =
        IntStream.range(1, places.length)
            .allMatch(
                at -> table.cell(row, places[at]).own() > table.cell(row, places[at - 1]).own());
    int[] values = Ints.sorted(Ints.map(places, place -> (int) table.cell(row, place).own()));
    boolean counts =
        places.length > 1
            && (values[0] == 1
                || (values[0] == 0
                    && (places.length > 2
                        || table.texts(row).stream()
                            .map(text -> Headings.of(text).inMargin())
                            .anyMatch(
                                List.of(Headings.InMargin.NAMES, Headings.InMargin.NUMBERS)
                                    ::contains))))
            && IntStream.range(0, values.length).allMatch(at -> values[at] == values[0] + at);
    // A player's row, such as "Ash x 1 2", can also end in numbers that look like headings. The
    // no-game symbol before the numbers shows that the row holds games.
    boolean games =
        (places.length == 2 || !inOrder)
            && IntStream.range(0, places[0])
                .filter(place -> table.idAt(row, place) != 0)
                .skip(1)
                .anyMatch(
                    place ->
                        table.cell(row, place).kind() == Cell.Kind.NO_GAME
                            && !table.text(row, place).equals("#"));
    return counts
            && !games
            && !(table.spaced && hasGaps(places))
            && (inOrder || (places.length > 2 && values[0] == 1))
        ? places
        : new int[0];
  }

  /**
   * Whether these columns, given in ascending order, are not all side by side. In a table that was
   * split at blanks, numbers with gaps between them are parts of names, as in "Team 1 Team 2",
   * rather than headings of their own.
   */
  public static boolean hasGaps(int[] places) {
    return places[places.length - 1] - places[0] >= places.length;
  }
}

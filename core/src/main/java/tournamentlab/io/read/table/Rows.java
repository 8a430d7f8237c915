package tournamentlab.io.read.table;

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

  /** The most results, symbols and numbers that the row has with no text between them. */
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
   * Whether the row opens with "#", or is MATLAB's "T =", which would otherwise be true and a draw.
   */
  public static boolean isComment(Table table, int row) {
    return (table.spaced && table.width(row) == 2 && table.text(row, 1).equals("="))
        || (table.text(row, 0).startsWith("#") && table.cell(row, 1).isText());
  }

  /**
   * Whether the row is a title, a comment or a remark, and so can be left out with nothing lost.
   */
  public static boolean isRemark(Table table, int row) {
    // Among other single letters, D, F and L are names.
    boolean letters =
        table.count(row, Cell::isText) > 1
            && table.count(row, cell -> cell.isBlank() || cell.isNumeric()) < 2
            && table.texts(row).stream()
                    .filter(text -> text.length() == 1 && Cell.of(text).isText())
                    .count()
                > 1;
    if (letters || isComment(table, row)) {
      return true;
    }
    Cell first = table.cell(row, 0);
    if (longestRun(table, row, Cell::isLikelyResult) > 1
        || (first.kind() == Cell.Kind.NUMBER && first.own() <= 1)) {
      return false;
    }
    // A player's row can have a single result, but then among symbols, or far from the margin.
    int results = table.count(row, Cell::isLikelyResult);
    int symbols = table.count(row, cell -> cell.kind() == Cell.Kind.NO_GAME);
    int atMargin = (first.isLikelyResult() ? 1 : 0) + (table.cell(row, 1).isLikelyResult() ? 1 : 0);
    return results == 0
        || (table.spaced
            ? symbols < 2
            : symbols == 0 && (results == atMargin || table.count(row, Cell::isText) > 2));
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

  /** The row after the last that is neither a remark nor labelled as totals. */
  public static int endOfResults(Table table) {
    int end = table.rows();
    while (end > 0 && (isRemark(table, end - 1) || isTotals(table, end - 1))) {
      end--;
    }
    return end;
  }

  /**
   * A player may be called Total too. Then its row has a loss or a symbol, and no larger number.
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

  /** Whether the row holds only symbols, as a rule or a row of units under the headings does. */
  public static boolean isRule(Table table, int row) {
    return table.count(row, Cell::isBlank) == table.width(row);
  }

  /** The roles of the rows, if the results run from one row up to another; the header may be −1. */
  public static Map<Integer, Layout.Row> roles(Table table, int header, int top, int end) {
    Map<Integer, Layout.Row> roles = new HashMap<>();
    IntStream.concat(IntStream.range(0, top), IntStream.range(end, table.rows()))
        .forEach(row -> roles.put(row, row == header ? Layout.Row.HEADINGS : Layout.Row.SKIP));
    return roles;
  }

  /**
   * The places of the headings 1 to n, or 0 to n − 1, in any order; none if other numbers stand
   * beside them.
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
    // A player's row can end in numbers too, but has games before them.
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

  /** Between blanks, such places are parts of names, as in "Team 1 Team 2". */
  public static boolean hasGaps(int[] places) {
    return places[places.length - 1] - places[0] >= places.length;
  }
}

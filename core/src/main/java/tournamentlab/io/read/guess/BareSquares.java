package tournamentlab.io.read.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;

/**
 * Proposes cross tables by their shape alone, without the help of headings: it looks for n
 * neighbouring columns of results, where n is the number of rows of results.
 */
final class BareSquares {
  /**
   * How many rows at the top, and how many at the bottom, may be players' rows even though they
   * look like remarks. Such rows have very few results, as at the tip of a triangle.
   */
  private static final int MOST_SPARSE = 3;

  private BareSquares() {}

  /**
   * The likeliest squares in the table. The search starts with the rows that clearly hold results,
   * and adds as few rows above and below as it takes to find a square that accounts for all the
   * games. If no square does, the likeliest squares over the rows of results alone are returned.
   */
  static List<Square> find(Table table) {
    int first = Rows.firstResults(table);
    int last = Rows.endOfResults(table);
    if (first >= last) {
      // No row was recognised as results. Rows of shares such as 0.7, and rows with a single
      // result, look like remarks, so take the rows from the first to the last that has any result
      // or share.
      int[] rows =
          Ints.filter(
              Ints.range(table.rows()),
              row -> table.count(row, cell -> cell.isLikelyResult() || cell.isFigure()) > 0);
      first = rows.length == 0 ? 0 : rows[0];
      last = rows.length == 0 ? 0 : rows[rows.length - 1] + 1;
    }
    for (int extra = 0; first < last && extra <= 2 * MOST_SPARSE; extra++) {
      List<Square> all = new ArrayList<>();
      for (int above = Math.max(0, extra - MOST_SPARSE);
          above <= Math.min(extra, MOST_SPARSE);
          above++) {
        all.addAll(over(table, first - above, last + extra - above));
      }
      List<Square> squares = Square.likeliest(all);
      if (!squares.isEmpty()
          && squares.get(0).accountsForAll()
          && (extra == 0 || !squares.get(0).has(Cell::isText))) {
        return squares;
      }
    }
    return Square.likeliest(over(table, first, last));
  }

  private static List<Square> over(Table table, int top, int end) {
    int n = end - top;
    if (top < 0
        || end > table.rows()
        || n < 1
        || n > Limits.PLAYERS
        || (n == 1 && (table.rows() > 1 || table.widest() > 1))) {
      return List.of();
    }
    int above = top > 1 && Rows.isRule(table, top - 1) ? top - 2 : top - 1;
    int header =
        above >= 0 && table.width(above) >= n && !table.text(above, 1).equals("=") ? above : -1;
    return Square.starts(table, top, end, n)
        .mapToObj(
            start ->
                new Square(
                    table, header, 0, top, end, IntStream.range(start, start + n).toArray(), -1))
        .filter(BareSquares::startsWithGames)
        .toList();
  }

  /**
   * Whether the square's first columns could hold games. They cannot if they hold names or the
   * players' numbers, or if the first two are both empty.
   */
  private static boolean startsWithGames(Square square) {
    int n = square.players();
    int start = square.columns()[0];
    Predicate<Cell> empty = cell -> cell.kind() == Cell.Kind.EMPTY;
    return IntStream.of(start, start + Math.min(1, n - 1))
            .allMatch(
                column -> square.count(column, Cell::isText) < Math.max(n - 1, Math.min(n, 3)))
        && square.count(start, empty) + square.count(start + 1, empty) < 2 * n
        && !(n > 2 && square.cell(0, start).own() == 1 && square.numbersPlayers(start));
  }

  /**
   * A layout to start from when no square was found. It takes the last columns of the table as the
   * games. The first row is taken as headings if there are more rows than columns, or if the
   * diagonal would otherwise start with a cell of text.
   */
  static Layout fallback(Table table) {
    int width = table.widest();
    int top =
        table.rows() > 1 && (table.rows() > width || table.cell(0, width - table.rows()).isText())
            ? 1
            : 0;
    int[] columns = IntStream.range(Math.max(0, width - table.rows() + top), width).toArray();
    return new Square(table, top - 1, 0, top, table.rows(), columns, -1).layout();
  }
}

package tournamentlab.io.read.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/**
 * Finds the squares of a small table that prove themselves: their cells make a whole tournament,
 * and every other number in the table follows from it, as totals and standings do. The other
 * guesses go by shape and ignore who won, so that they can name a faulty pair. But shape says
 * little when there are only a few players, and then this check is the better evidence.
 */
final class CheckedSquares {
  private static final int MOST_ROWS = 24;
  private static final int MOST_OTHER_ROWS = 4;

  private final Table table;
  private final int top;
  private final int n;
  private final int start;

  /** The row above the players, if it has enough cells to be their headings; otherwise −1. */
  private final int header;

  private CheckedSquares(Table table, int top, int n, int start) {
    this.table = table;
    this.top = top;
    this.n = n;
    this.start = start;
    this.header = top > 0 && table.width(top - 1) >= n && !isTitle(top - 1) ? top - 1 : -1;
  }

  static List<Layout> find(Table table) {
    List<Layout> found = new ArrayList<>();
    for (int top = 0; table.rows() <= MOST_ROWS && top <= MOST_OTHER_ROWS; top++) {
      for (int n = Math.max(2, table.rows() - top - MOST_OTHER_ROWS);
          top + n <= table.rows();
          n++) {
        for (int start = 0; start + n <= table.widest() + 1 && start <= Rows.MARGIN; start++) {
          CheckedSquares square = new CheckedSquares(table, top, n, start);
          if (square.isTournament() && square.explainsTheRest()) {
            found.add(square.layout());
          }
        }
      }
    }
    return found;
  }

  /** Whether a row is a comment of one word, or has a year in it. */
  private boolean isTitle(int row) {
    return (Rows.isComment(table, row) && table.width(row) == 2)
        || table.count(row, cell -> cell.isNumeric() && !cell.isLikelyResult()) > 0;
  }

  private Cell game(int i, int j) {
    return table.cell(top + i, start + j);
  }

  private boolean beats(int i, int j) {
    return i != j && (game(i, j).isBlank() ? game(j, i).result() <= 0 : game(i, j).result() == 1);
  }

  private int wins(int i) {
    return (int) IntStream.range(0, n).filter(j -> beats(i, j)).count();
  }

  private static boolean isSingleGame(Cell cell) {
    return cell.isBlank()
        || (cell.isLikelyResult()
            && cell.kind() != Cell.Kind.SERIES
            && (cell.result() == 1 || cell.result() <= 0));
  }

  private boolean isTournament() {
    return IntStream.range(0, n * n)
        .allMatch(
            at -> {
              int i = at / n;
              int j = at % n;
              return i == j
                  ? table.idAt(top + i, start + i) == table.idAt(top, start)
                      && (game(i, i).isBlank() || game(i, i).own() == 0)
                  : isSingleGame(game(i, j)) && beats(i, j) != beats(j, i);
            });
  }

  private boolean explainsTheRest() {
    // Only a lower triangle under its headings may stop short of the last column.
    boolean wideEnough =
        start + n <= table.widest()
            || (header >= 0
                && start > 0
                && players().allMatch(row -> table.width(row) == start + row - top));
    return wideEnough
        && namesArePlain()
        && standingsFollow()
        && IntStream.range(0, top).allMatch(this::holdsNoGames)
        && IntStream.range(top + n, table.rows()).allMatch(row -> isFooter(row) || isTotals(row));
  }

  private IntStream players() {
    return IntStream.range(top, top + n);
  }

  private boolean numbersPlayers(int column) {
    return players().allMatch(row -> table.cell(row, column).own() == row - top + 1);
  }

  /**
   * Whether only names and the players' numbers stand before the games. In a list, names would
   * recur.
   */
  private boolean namesArePlain() {
    int[] texts = Ints.filter(Ints.range(start), column -> !numbersPlayers(column));
    return Arrays.stream(texts)
            .allMatch(
                column ->
                    players().allMatch(row -> table.cell(row, column).couldBeName())
                        && players().anyMatch(row -> table.cell(row, column).isText()))
        && (texts.length < 2
            || (table.spaced
                && players()
                    .noneMatch(
                        row ->
                            players()
                                .anyMatch(
                                    other ->
                                        table.idAt(row, texts[0])
                                            == table.idAt(other, texts[texts.length - 1])))));
  }

  private int width() {
    return players().map(table::width).max().orElseThrow();
  }

  /**
   * The heading of a column of standings. The rows are lined up by their ends, since a corner cell
   * may be missing.
   */
  private String heading(int column) {
    return table.text(header, column + table.width(header) - width());
  }

  private boolean standingsFollow() {
    int[] columns = IntStream.range(start + n, width()).toArray();
    int[] following = Ints.filter(columns, this::followsFromWins);
    if (header < 0) {
      return columns.length == 0 || (start > 0 && following.length == columns.length);
    }
    return (columns.length == 0 || following.length > 0)
        && Arrays.stream(columns)
            .allMatch(
                column ->
                    players().allMatch(row -> table.cell(row, column).isNumeric())
                        && Headings.letters(heading(column)).length()
                            == heading(column).replace(".", "").length()
                        && Headings.of(heading(column)).inMargin() != Headings.InMargin.OTHER);
  }

  /**
   * Whether a column has the players' wins, their losses, or their points at two or three a win.
   */
  private boolean followsFromWins(int column) {
    return Stream.<IntUnaryOperator>of(
            won -> won, won -> n - 1 - won, won -> 2 * won, won -> 3 * won)
        .anyMatch(
            rule ->
                players()
                    .allMatch(
                        row ->
                            table.cell(row, column).own() == rule.applyAsInt(wins(row - top))
                                && table.cell(row, column).isNumeric()));
  }

  /**
   * Whether a row above the players is a title, or headings whose only numbers count the players.
   */
  private boolean holdsNoGames(int row) {
    List<Cell> cells =
        IntStream.range(
                0, table.width(row) - (row == header ? Math.max(0, width() - start - n) : 0))
            .filter(
                column ->
                    !table.text(row, column).equals("#")
                        && !(table.text(row, column).length() == 1
                            && "DF".contains(table.text(row, column))))
            .mapToObj(column -> table.cell(row, column))
            .filter(cell -> cell.isLikelyResult() || cell.kind() == Cell.Kind.NO_GAME)
            .toList();
    return cells.isEmpty()
        || (row == header
            && cells.size() == n
            && IntStream.range(0, n).allMatch(at -> cells.get(at).own() == at + 1));
  }

  /**
   * Whether a row below the players is a remark. A name alone could be the last player of a
   * triangle.
   */
  private boolean isFooter(int row) {
    return table.count(row, Cell::isText) == table.width(row)
        && Text.words(String.join(" ", table.texts(row))).size() > 2;
  }

  /** Whether a row is labelled as totals, and holds just the players' losses. */
  private boolean isTotals(int row) {
    List<Cell> cells =
        IntStream.range(0, table.width(row))
            .mapToObj(column -> table.cell(row, column))
            .filter(cell -> cell.kind() != Cell.Kind.EMPTY)
            .toList();
    return cells.size() == n + 1
        && table.texts(row).stream().anyMatch(Headings::isTotals)
        && IntStream.range(0, n)
            .allMatch(player -> cells.get(player + 1).own() == n - 1 - wins(player));
  }

  private Layout layout() {
    // In "Team 1", split at the blank, the number is part of the name.
    List<Column> roles =
        IntStream.range(0, start + n)
            .mapToObj(
                column ->
                    column >= start
                        ? Column.GAMES
                        : column == 0 && numbersPlayers(0)
                            ? Column.NUMBER
                            : table.spaced || !numbersPlayers(column) ? Column.NAME : Column.SKIP)
            .toList();
    return new Layout(
        table.separator,
        Layout.Kind.CROSS_TABLE,
        roles,
        Rows.roles(table, header, top, top + n),
        Map.of());
  }
}

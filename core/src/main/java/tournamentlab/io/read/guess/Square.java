package tournamentlab.io.read.guess;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Matching;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/**
 * A place where the games of a cross table might lie.
 *
 * @param header the row of headings, or −1
 * @param shift what to subtract from a column's index to find its heading; for example 1 if the
 *     header lacks its corner cell
 * @param top the first player's row; the others follow it, up to {@code end}
 * @param columns the columns of the games, in ascending order
 * @param key the column whose entries the headings repeat, or −1
 */
record Square(Table table, int header, int shift, int top, int end, int[] columns, int key) {
  /**
   * How many rows and columns are examined to guess what a square holds. The validator later checks
   * every cell.
   */
  private static final int SAMPLE = 30;

  /**
   * What tells the true square from the others, strongest first. Each test in turn keeps the
   * squares that pass it, unless none does.
   */
  private static final List<Predicate<Square>> SIGNS =
      List.of(
          Square::hasNoGameOnDiagonal,
          Square::accountsForAll,
          square -> !square.has(Cell::isText),
          square -> square.diagonalIs(Cell::isBlank),
          square -> square.diagonalIs(cell -> cell.isBlank() || cell.own() == 0),
          square -> square.shift == 0,
          // A number above 1 is more likely a total beside the games than a count of wins among
          // them.
          square -> !square.has(Cell::isAmount));

  /**
   * The likeliest of these squares: those that are left after every test in {@link #SIGNS}. A
   * square whose last row is a row of totals is dropped first.
   */
  static List<Square> likeliest(List<Square> squares) {
    List<Square> left = squares.stream().filter(square -> !square.endsInTotals()).toList();
    for (Predicate<Square> sign : SIGNS) {
      List<Square> passing = left.size() > 1 ? left.stream().filter(sign).toList() : left;
      left = passing.isEmpty() ? left : passing;
    }
    return left;
  }

  /**
   * The columns at which a block of n columns may start. The block must be near the left or the
   * right edge of the table, with fewer than {@link Rows#MARGIN} other columns on that side.
   */
  static IntStream starts(Table table, int top, int end, int n) {
    int spare = IntStream.range(top, end).map(table::width).max().orElse(0) - n;
    return IntStream.rangeClosed(0, spare)
        .filter(start -> start < Rows.MARGIN || spare - start < Rows.MARGIN);
  }

  int players() {
    return end - top;
  }

  Cell cell(int player, int column) {
    return table.cell(top + player, column);
  }

  String heading(int column) {
    return table.text(header, column - shift);
  }

  List<String> texts(int column) {
    return IntStream.range(top, end).mapToObj(row -> table.text(row, column)).toList();
  }

  /** How many cells of a column pass the test. */
  int count(int column, Predicate<Cell> test) {
    return (int)
        IntStream.range(top, end).filter(row -> test.test(table.cell(row, column))).count();
  }

  /** Whether some game passes the test. */
  boolean has(Predicate<Cell> test) {
    return IntStream.range(0, Math.min(SAMPLE, players()))
        .anyMatch(
            player ->
                Arrays.stream(columns)
                    .limit(SAMPLE)
                    .anyMatch(column -> test.test(cell(player, column))));
  }

  /** Whether the column numbers the players in order, from 0 or from 1. */
  boolean numbersPlayers(int column) {
    double first = Text.number(table.text(top, column));
    return (first == 0 || first == 1)
        && IntStream.range(0, players())
            .allMatch(player -> Text.number(table.text(top + player, column)) == first + player);
  }

  /**
   * Whether the column holds totals: for most players, it equals the sum of their games. A column
   * of 0s and 1s before the games can do that by chance, so such a column must agree for every
   * player that is examined.
   */
  boolean addsUpRows(int column) {
    int sampled = Math.min(SAMPLE, players());
    long agreeing =
        IntStream.range(0, sampled)
            .filter(
                player ->
                    Math.abs(
                            cell(player, column).own()
                                - Arrays.stream(columns)
                                    .mapToDouble(game -> cell(player, game).wins())
                                    .sum())
                        < 1e-6)
            .count();
    return count(column, Cell::isNumeric) == players()
        && ((column < columns[0] && count(column, Cell::isPlain) == players())
            ? agreeing == sampled
            : 2 * agreeing > sampled);
  }

  /**
   * Detects a triangle of results for which this square is off by one column, so that results lie
   * on the square's diagonal. The true diagonal is blank, and so is the whole of the triangle's
   * first or last column, which the square has missed. Returns that column, or −1 if the square is
   * not such a case.
   */
  int lackingColumn() {
    int before = columns[0] - 1;
    int after = columns[columns.length - 1] + 1;
    if (key >= 0
        || players() != columns.length
        || !diagonalIs(Cell::isResult)
        || (diagonalIs(cell -> cell.own() == 0) && top == 0 && end == table.rows())) {
      return -1;
    }
    boolean upper =
        before >= 0 && count(before, Cell::isBlank) == players() && isBlankWhere((i, j) -> j < i);
    boolean lower =
        after < table.widest()
            && count(after, Cell::isBlank) == players()
            && isBlankWhere((i, j) -> j > i);
    return upper ? before : lower ? after : -1;
  }

  /**
   * Whether the results in the square form a triangle, and this column of single games would extend
   * the triangle by one player. A triangle without its first or last player is still a triangle, so
   * a square that looks complete may yet have missed this column.
   */
  boolean widensTriangle(int column) {
    return (column < columns[0] ? isBlankWhere((i, j) -> j >= i) : isBlankWhere((i, j) -> j <= i))
        && diagonalIs(cell -> cell.kind() == Cell.Kind.EMPTY)
        && count(column, cell -> cell.isLikelyResult() && !cell.isCount()) == players()
        && (count(column, cell -> cell.kind() == Cell.Kind.NUMBER) == 0
            || has(cell -> cell.kind() == Cell.Kind.NUMBER));
  }

  private boolean isBlankWhere(BiPredicate<Integer, Integer> part) {
    int n = Math.min(SAMPLE, Math.min(players(), columns.length));
    return IntStream.range(0, n * n)
        .allMatch(at -> !part.test(at / n, at % n) || cell(at / n, columns[at % n]).isBlank());
  }

  /** Whether there is a column for each row, and no more games stand around them. */
  boolean accountsForAll() {
    Layout layout = layout();
    return Collections.frequency(layout.columns(), Layout.Column.GAMES) == players()
        && table.rows() - layout.rows().size() == players();
  }

  /** For each player, the column of the games against it. */
  private int[] opponents() {
    List<String> headings = Arrays.stream(columns).mapToObj(this::heading).toList();
    int[] places =
        Matching.places(
            key >= 0 ? texts(key) : Matching.numbers(headings.contains("0") ? 0 : 1, players()),
            headings);
    return places == null ? columns : Ints.map(places, place -> columns[place]);
  }

  boolean hasNoGameOnDiagonal() {
    return diagonalIs(cell -> cell.kind() == Cell.Kind.NO_GAME);
  }

  private boolean diagonalIs(Predicate<Cell> test) {
    int[] opponents = opponents();
    return IntStream.range(0, Math.min(players(), opponents.length))
        .allMatch(player -> test.test(cell(player, opponents[player])));
  }

  /**
   * Whether the square's last row is a row of totals rather than a player. The row must have a
   * label such as "Total". Since a player could have that name, the row must also hold numbers that
   * no player's games could give, such as a count above 1 on the diagonal.
   */
  private boolean endsInTotals() {
    int last = players() - 1;
    if (last + 1 != columns.length
        || IntStream.range(0, table.width(end - 1))
            .noneMatch(
                column ->
                    cell(last, column).isText()
                        && Headings.isTotals(table.text(end - 1, column)))) {
      return false;
    }
    int[] opponents = opponents();
    boolean sums = addsUp(end - 1, end - 1, Arrays.copyOf(opponents, last));
    long bothWon =
        IntStream.range(0, last)
            .filter(j -> cell(last, opponents[j]).own() > 0 && cell(j, opponents[last]).own() > 0)
            .count();
    return cell(last, opponents[last]).isCount()
        || (sums
            && (bothWon > 1
                || (cell(0, opponents[0]).isBlank() && cell(last, opponents[last]).own() > 0)
                || Arrays.stream(opponents).anyMatch(column -> cell(last, column).isCount())));
  }

  /** Whether a row outside the square has games, as a damaged or nearly empty player's row does. */
  private boolean holdsGames(int row) {
    List<Cell> cells = Arrays.stream(columns).mapToObj(column -> table.cell(row, column)).toList();
    boolean headings =
        row == header
            && (key >= 0
                || (Rows.numberedHeadings(table, row).length > 0 && !carriesDiagonal(row)));
    boolean totals =
        row >= end
            && ((cells.stream().anyMatch(Cell::isAmount)
                    && (key >= 0 || Rows.isTotals(table, row) || !has(Cell::isFigure)))
                || addsUp(row, end, columns)
                || (Rows.isTotals(table, row)
                    && cells.stream().allMatch(Cell::isNumeric)
                    && (has(cell -> cell.own() < 0)
                        || isBlankWhere((i, j) -> j < i)
                        || isBlankWhere((i, j) -> j > i))));
    if (headings
        || totals
        || (row < top && Rows.isRule(table, row) && !carriesDiagonal(row))
        || Rows.isComment(table, row)) {
      return false;
    }
    Predicate<Cell> sign =
        cell ->
            cell.isLikelyResult()
                || cell.kind() == Cell.Kind.NO_GAME
                || (cell.isFigure() && row != header && has(Cell::isFigure));
    if (players() == 2) {
      // Almost any table has some block of 2 by 2 cells that could be the games of two players. So
      // beside a square that small, a single result or no-game symbol is usually enough to show
      // that this row holds games too.
      long signs =
          IntStream.range(row == header ? 1 : 0, table.width(row))
              .mapToObj(column -> table.cell(row, column))
              .filter(sign)
              .filter(cell -> row != header || cell.kind() != Cell.Kind.WORD)
              .count();
      return carriesDiagonal(row) || signs > (row < top && table.width(top) == 2 ? 1 : 0);
    }

    long signs =
        cells.stream()
            .filter(
                row >= end
                    ? cell -> cell.isLikelyResult() || cell.isFigure()
                    : sign.and(cell -> cell.kind() != Cell.Kind.WORD))
            .count();
    return carriesDiagonal(row)
        || (cells.stream().noneMatch(Cell::isText)
            && signs >= (row >= end ? 1 : Math.max(2, players() - 1)));
  }

  /**
   * Whether this row, just above or below the square, continues the square's diagonal of no-game
   * symbols. In a triangle of results, the row of the first or last player has no results, so that
   * symbol is the only sign that the row is a player's.
   */
  private boolean carriesDiagonal(int row) {
    int step = row < top ? -1 : 1;
    int edge = row < top ? columns[0] : columns[columns.length - 1];
    return (row == top - 1 || row == end)
        && table.cell(row - step, edge).kind() == Cell.Kind.NO_GAME
        && table.idAt(row, edge + step) == table.idAt(row - step, edge)
        && (row == end
            || table.cell(top, edge - 1).isResult()
            || table.count(row, cell -> cell.kind() != Cell.Kind.EMPTY) == 1)
        && table.count(row, Cell::isText) < players();
  }

  /** Whether a row holds the sums of these columns, over the players' rows before {@code stop}. */
  private boolean addsUp(int row, int stop, int[] summed) {
    return Arrays.stream(summed)
        .allMatch(
            column ->
                table.cell(row, column).own()
                    == IntStream.range(top, stop)
                        .mapToDouble(above -> table.cell(above, column).wins())
                        .sum());
  }

  /**
   * The layout for this square. If rows or columns around the square hold games too, they are
   * included as games. The validator then reports a table that is not square, and no games are
   * silently dropped.
   */
  Layout layout() {
    Map<Integer, Layout.Row> rows = Rows.roles(table, header, top, end);
    rows.keySet().removeIf(this::holdsGames);
    return new Layout(
        table.separator, Layout.Kind.CROSS_TABLE, new Margins(this).roles(), rows, Map.of());
  }
}

package tournamentlab.library.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tournamentlab.library.support.FixedList;
import tournamentlab.library.support.Text;

/**
 * Where the games might lie in a table.
 *
 * @param header the row of headings, or −1
 * @param shift what to take from a column to find its heading
 * @param top the row of the first player; the others follow it
 * @param columns for each player, its column; in a blank-separated table, counted from a row's end
 * @param key the column whose entries the headings repeat, or {@link #NO_KEY}
 * @param headed whether headings in words fix the order, which outranks any shape
 */
record Square(Table table, int header, int shift, int top, int[] columns, int key, boolean headed) {
  static final int NO_KEY = Integer.MIN_VALUE;

  /** The order of the corner whose shape is looked at. A wrong square is wrong there too. */
  private static final int SAMPLE = 30;

  int order() {
    return columns.length;
  }

  /**
   * Names of several words shift a row's cells, so blank-separated rows are aligned on the right.
   */
  int place(int player, int column) {
    return table.spaced ? table.width(top + player) + column : column;
  }

  String text(int player, int column) {
    return table.text(top + player, place(player, column));
  }

  Cell cell(int player, int column) {
    return table.cell(top + player, place(player, column));
  }

  String heading(int column) {
    return table.text(header, column - shift);
  }

  List<String> texts(int column) {
    return FixedList.computed(order(), player -> text(player, column));
  }

  /** How many cells of a column pass the test. */
  int count(int column, Predicate<Cell> test) {
    return (int)
        IntStream.range(0, order()).filter(player -> test.test(cell(player, column))).count();
  }

  /** Whether the column numbers the players, from 0 or from 1. */
  boolean numbersPlayers(int column) {
    double first = Text.number(text(0, column));
    return (first == 0 || first == 1)
        && IntStream.range(0, order())
            .noneMatch(player -> Text.number(text(player, column)) != first + player);
  }

  /** The cell of a row below a player's column. */
  private Cell below(int row, int player) {
    return table.cell(row, place(row - top, columns[player]));
  }

  /** Whether a row holds the sums of the first so many rows, in as many columns. */
  boolean addsUp(int row, int players) {
    for (int j = 0; j < players; j++) {
      double sum = 0;
      for (int i = 0; i < players; i++) {
        sum += cell(i, columns[j]).isResult() ? cell(i, columns[j]).result() : 0;
      }
      if (!below(row, j).isNumeric() || below(row, j).own() != sum) {
        return false;
      }
    }
    return true;
  }

  /**
   * How many cells of the rows that are left out below could be those of another player's games.
   */
  int gamesLeftOut() {
    int games = 0;
    for (int row = top + order(); row < table.rows(); row++) {
      int each = row;
      boolean totals =
          addsUp(row, order())
              || IntStream.range(0, order()).anyMatch(j -> below(each, j).isCount());
      games +=
          table.count(
              row,
              cell ->
                  cell.isNumeric()
                      ? !totals && cell.own() <= 1
                      : cell.kind() != Cell.Kind.EMPTY && !cell.isText());
    }
    return games;
  }

  /** How unlike a table of results the square is. A draw costs nothing, and a gap little. */
  int flaws() {
    int flaws = 0;
    boolean counts = false;
    for (int i = 0; i < Math.min(order(), SAMPLE); i++) {
      Cell own = cell(i, columns[i]);
      flaws +=
          own.isBlank() || own.own() == 0
              ? 0
              : !own.isResult() ? 8 : own.own() == 1 && own.kind() != Cell.Kind.SCORE ? 1 : 4;
      flaws +=
          (own.kind() == Cell.Kind.EMPTY) == (cell(0, columns[0]).kind() == Cell.Kind.EMPTY)
              ? 0
              : 1;
      for (int j = 0; j < i; j++) {
        Cell one = cell(i, columns[j]);
        Cell other = cell(j, columns[i]);
        flaws += flaws(one, other);
        counts |= one.isCount() || other.isCount();
      }
    }
    // A number above 1 is sooner a total than a count of wins.
    return flaws + (counts ? 3 : 0);
  }

  private static int flaws(Cell one, Cell other) {
    if (!one.fitsAPair() || !other.fitsAPair()) {
      return 8;
    }
    if (one.isBlank() || other.isBlank()) {
      return one.isBlank() && other.isBlank()
          ? 2
          : one.kind() == Cell.Kind.MARK || other.kind() == Cell.Kind.MARK ? 2 : 1;
    }
    // A number opposite a word or a score is sooner a total than a game.
    if (one.isNumeric() != other.isNumeric() && one.result() != 0.5 && other.result() != 0.5) {
      return 3;
    }
    return one.result() != other.result() || one.result() == 0.5 ? 0 : one.result() == 0 ? 2 : 3;
  }
}

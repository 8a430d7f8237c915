package tournamentlab.library.format;

import java.util.function.IntPredicate;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Text;

/**
 * Where the games lie in a table.
 *
 * @param header the row of column names, or −1
 * @param top the row of the first player; the others follow it
 * @param columns for each player, its column; in a blank-separated table, counted from a row's end
 * @param key the column whose entries name the columns, or {@link #NO_KEY}
 */
record Square(Table table, int header, int top, int[] columns, int key) {
  static final int NO_KEY = Integer.MIN_VALUE;

  int order() {
    return columns.length;
  }

  /**
   * Names of several words shift a row's cells, so blank-separated rows are aligned on the right.
   */
  int place(int row, int column) {
    return table.spaced ? table.width(row) + column : column;
  }

  String text(int player, int column) {
    return table.text(top + player, place(top + player, column));
  }

  int value(int player, int column) {
    return table.value(top + player, place(top + player, column));
  }

  /** The name above a column. R leaves out the corner cell, so its header is one short. */
  String heading(int column) {
    if (header < 0) {
      return "";
    }
    boolean cornerless =
        !table.spaced
            && table.width(header) == table.width(top) - 1
            && table.value(header, 0) != Cell.EMPTY
            && table.value(top, 0) == Cell.TEXT
            && table.text(header, table.width(header) - 1).length() > 0
            && table.value(top, table.width(top) - 1) != Cell.EMPTY;
    return table.text(header, cornerless ? column - 1 : place(header, column));
  }

  /** The columns that hold no games, left to right. */
  int[] otherColumns() {
    int widest = 0;
    for (int player = 0; player < order(); player++) {
      widest = Math.max(widest, table.width(top + player));
    }
    int first = table.spaced ? -widest : 0;
    return Ints.filter(
        Ints.map(Ints.range(widest), c -> first + c), c -> !Ints.contains(columns, c));
  }

  /** Whether the column numbers the players, from 0 or from 1. */
  boolean numbersPlayers(int column) {
    int first = value(0, column);
    return (first == 0 || first == 1)
        && count(
                player ->
                    value(player, column) == first + player
                        && !Text.isLetter(text(player, column).charAt(0)))
            == order();
  }

  /** The wins in a player's row. */
  int wins(int player) {
    int wins = 0;
    for (int column : columns) {
      wins += Math.max(0, value(player, column));
    }
    return wins;
  }

  /** How many players pass the test. */
  int count(IntPredicate test) {
    return Ints.filter(Ints.range(order()), test).length;
  }

  /** Whether the column is headed as the totals, or agrees with most rows. */
  boolean holdsTotals(int column) {
    if (count(player -> !Double.isNaN(Cell.total(text(player, column)))) < order()) {
      return false;
    }
    int agreeing = count(player -> Cell.total(text(player, column)) == wins(player));
    boolean plainResults = count(player -> Cell.total(text(player, column)) > 1) == 0;
    return Cell.headsTotals(heading(column))
        || (!plainResults && column != key && 2 * agreeing > order());
  }

  /**
   * Whether a column outside the square looks like games, so that leaving it out would lose some.
   */
  boolean holdsGames(int column) {
    int results = count(player -> value(player, column) > Cell.MARK);
    if (column == key
        || results == 0
        || count(player -> value(player, column) == Cell.TEXT) > 0
        || numbersPlayers(column)
        || Cell.headsStandings(heading(column))
        || holdsTotals(column)) {
      return false;
    }
    // Larger numbers are ratings or the like, unless the games are counts too.
    return count(player -> value(player, column) > 1) == 0
        || count(player -> wins(player) > order()) > 0;
  }
}

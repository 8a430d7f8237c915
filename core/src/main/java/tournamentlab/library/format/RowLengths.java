package tournamentlab.library.format;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Words;

/** Finds a player's row that is too long or too short for its cells to be placed. */
final class RowLengths {
  private RowLengths() {}

  /**
   * What is wrong with such a row, or null if there is none.
   *
   * @param first the first column of the games
   * @param named whether names stand beside the games
   */
  static @Nullable String objection(Square square, int first, boolean named) {
    String merged = runsOn(square);
    return merged != null ? merged : ragged(square, first, named);
  }

  /** Where a line end was lost, the next player's games would pass for standings, or for a name. */
  private static @Nullable String runsOn(Square square) {
    int n = square.order();
    int[] widths = Ints.map(Ints.range(n), player -> square.table().width(square.top() + player));
    int[] sorted = Ints.sorted(widths);
    int longest = Ints.indexOf(widths, sorted[n - 1]);
    int row = square.top() + longest;
    return n > 1
            && sorted[n - 1] - sorted[n - 2] >= n
            && square.table().count(row, Cell::isResult)
                >= square.table().count(longest == 0 ? row + 1 : row - 1, Cell::isResult) + n - 1
        ? "Line "
            + square.table().line(row)
            + " has far more results than the other rows; a line end may be missing."
        : null;
  }

  /**
   * Without names or delimiters to hold them in place, the cells of such a row could be anyone's.
   */
  private static @Nullable String ragged(Square square, int first, boolean named) {
    Table table = square.table();
    int n = square.order();
    int[] runs =
        Ints.map(
            Ints.range(n),
            player ->
                table.spaced ? trailingRun(square, player) : table.width(square.top() + player));
    int usual = Ints.sorted(runs)[n / 2];
    int needed = Math.max(n, usual);
    boolean triangular = Arrays.stream(runs).distinct().count() == n && n > 2 && !table.spaced;
    for (int player = 0; player < n && !triangular; player++) {
      boolean odd =
          table.spaced
              ? table.width(square.top() + player) + first < 0
                  || (!named
                      && runs[player] != usual
                      && table.count(square.top() + player, Cell::isText) == 0)
              : !named && runs[player] < usual - (player == n - 1 ? 1 : 0);
      boolean overlong =
          table.spaced
              && named
              && runs[player] > usual
              && runs[player] > -first
              && square.cell(player, -runs[player]).kind() == Cell.Kind.NUMBER
              && square.cell(player, -runs[player]).own() <= 1
              && square.key() == Square.NO_KEY;
      if (odd || overlong) {
        // This row may be as it should be, and only stand out against a faulty one.
        int blamed = player;
        for (int other = 0; other < n && runs[blamed] == needed; other++) {
          blamed = other;
        }
        return runs[blamed] == needed
            ? TableReader.NOTHING_FOUND
            : "Line "
                + table.line(square.top() + blamed)
                + " has "
                + Words.entries(runs[blamed], needed)
                + ".";
      }
    }
    return null;
  }

  private static int trailingRun(Square square, int player) {
    int run = 0;
    while (run < square.table().width(square.top() + player)
        && !square.cell(player, -run - 1).isText()) {
      run++;
    }
    return run;
  }
}

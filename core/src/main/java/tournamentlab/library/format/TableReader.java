package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Words;

/**
 * Decides how a table is laid out, by evidence: headings first, then names that recur as in a list
 * of games, then shape. Whether the results make a tournament plays no part, so a draw or a slip
 * never turns a table into another one.
 */
final class TableReader {
  static final String NOTHING_FOUND =
      "No matrix was found. Give one row per player, with 1 for a win and 0 for a loss, or a list of winners and losers.";

  private final Table table;
  private final List<Square> squares;

  /** The objection to the likeliest square that was refused, if any was. */
  private @Nullable String objection;

  TableReader(Table table) {
    this.table = table;
    this.squares = SquareFinder.all(table);
  }

  /**
   * The reading of a table whose headings name or number its players, as ours do; empty for any
   * other.
   */
  List<Interpretation> byNames() {
    return best(square -> square.headed() || square.key() != Square.NO_KEY);
  }

  /**
   * Every reading that the evidence leaves; at least one. Throws, naming the cause, if there is
   * none.
   */
  List<Interpretation> readings() {
    GameTable games = GameTable.find(table);
    // Under a list's own headings, two games can chance to look like a table of two players.
    int listHeader = games != null && games.hasKnownHeadings() ? games.header : table.rows();
    List<Interpretation> headed =
        best(square -> square.headed() && (square.order() > 2 || square.header() <= listHeader));
    if (!headed.isEmpty()) {
      return headed;
    }
    String headedObjection = objection;
    if (games != null) {
      return games.readings();
    }
    List<Interpretation> shaped =
        headedObjection == null ? best(square -> !square.headed()) : List.of();
    if (shaped.isEmpty()) {
      throw new IllegalArgumentException(headedObjection != null ? headedObjection : refusal());
    }
    return shaped;
  }

  /**
   * Of the squares that pass a test, those that account for the table and have the fewest flaws.
   */
  private List<Interpretation> best(Predicate<Square> test) {
    List<Square> candidates = squares.stream().filter(test).toList();
    int[] costs = Ints.map(Ints.range(candidates.size()), at -> cost(candidates.get(at)));
    List<Interpretation> best = new ArrayList<>();
    List<Square> taken = new ArrayList<>();
    int least = Integer.MAX_VALUE;
    for (int at : Ints.sortedBy(Ints.range(costs.length), costs)) {
      Square square = candidates.get(at);
      if (costs[at] > least) {
        break;
      }
      if (taken.stream().noneMatch(other -> sameGames(square, other))) {
        CrossTable crossTable = new CrossTable(square);
        String refusal = crossTable.objection();
        if (refusal == null) {
          least = costs[at];
          best.add(crossTable.interpretation());
          taken.add(square);
        } else if (objection == null && spansTheResults(square)) {
          objection = refusal;
        }
      }
    }
    return best;
  }

  /**
   * Headings vouch for a player whose row is empty, so under them the largest square comes first.
   */
  private static int cost(Square square) {
    boolean aligned =
        !square.table().spaced
            || square.header() < 0
            || square.shift() == -square.table().width(square.header());
    // A header as wide as the rows is in line with them, short of strong evidence against it.
    int doubt =
        aligned
            ? 0
            : square.table().width(square.header()) == square.table().width(square.top()) ? 13 : 1;
    return 2 * square.flaws()
        + 5 * square.gamesLeftOut()
        + doubt
        // Any row can chance to look like the header of two players.
        + (square.order() == 2 && square.header() >= 0 ? 3 : 0)
        - (square.headed() ? 10_000 * square.order() : 0);
  }

  /**
   * Whether the squares hold the same cells, and so are one reading even if their columns differ.
   */
  private static boolean sameGames(Square one, Square other) {
    return one.top() == other.top()
        && one.order() == other.order()
        && IntStream.range(0, one.order())
            .noneMatch(
                j ->
                    one.columns()[j] != other.columns()[j]
                        && !one.texts(one.columns()[j]).equals(other.texts(other.columns()[j])));
  }

  /**
   * Whether the square has no remark among its players, so that an objection to it is the true
   * cause.
   */
  private boolean spansTheResults(Square square) {
    int end = square.top() + square.order() - 1;
    return square.order() > 1 && table.longestRun(square.top()) > 0 && table.longestRun(end) > 0;
  }

  private String refusal() {
    String lone = GameTable.lonePlayerHeading(table);
    if (lone != null) {
      return "The list has a column headed "
          + Words.quote(lone)
          + ", but none for the other player.";
    }
    int[] rows = Ints.filter(Ints.range(table.rows()), row -> !table.isRemark(row));
    if (rows.length == 1
        && table.count(rows[0], Cell::isNumeric) == table.width(rows[0])
        && table.width(rows[0]) > 1) {
      return "There is one row only, which looks like a list of scores. Type scores in the score field; a tournament needs a row for each player.";
    }
    if (objection != null || rows.length < 2) {
      return objection == null ? NOTHING_FOUND : objection;
    }
    int columns = Ints.sorted(Ints.map(rows, table::longestRun))[rows.length / 2];
    if (columns > Limits.PLAYERS || (rows.length > Limits.PLAYERS && columns > 2)) {
      Limits.checkOrder(Math.max(columns, rows.length));
    }
    for (int row = rows[0]; row < rows[rows.length - 1]; row++) {
      if (table.isRemark(row)) {
        return "Line "
            + table.line(row)
            + " breaks the table: results go on below it. Give one table at a time.";
      }
    }
    return CrossTable.notSquare(rows.length, columns);
  }
}

package tournamentlab.math.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;

/**
 * Ranks the players by their wins. Tied players are ordered by their wins against one another, and
 * that is repeated within any group that is still level. Loops count for nothing.
 */
public final class WinTable {
  /**
   * One player's line.
   *
   * @param place counted from 1; players who stay level share one
   * @param ties the groups of level players that this player was in as the ties were broken; each
   *     group is a subset of the one before
   * @param level whether the games within the last group failed to separate its players. In that
   *     case those games, if there are any, form one or more cycles
   */
  public record Row(int place, int player, int won, int lost, List<Tie> ties, boolean level) {}

  /** Players who were level, and one player's wins against the others. */
  public record Tie(List<Integer> players, int wins) {}

  private final Matrix matrix;
  private final int[] won;
  private final int[] lost;
  private final List<Row> rows = new ArrayList<>();
  private final List<List<Tie>> ties;

  private WinTable(Matrix matrix) {
    this.matrix = matrix;
    this.won = new int[matrix.order()];
    this.lost = new int[matrix.order()];
    this.ties = Stream.<List<Tie>>generate(ArrayList::new).limit(matrix.order()).toList();
    // The games are read 32 cells at a time, because the page has to make this table for 2,000
    // players between two frames.
    Board board = new Board(Symmetry.NONE, matrix);
    for (int at = 0; at < board.bits.length; at++) {
      int winner = at / board.stride;
      int first = 32 * (at % board.stride);
      int beaten = board.bits[at] & ~(winner >> 5 == first >> 5 ? 1 << winner : 0);
      won[winner] += Integer.bitCount(beaten);
      for (int bit = 0; bit < Math.min(32, lost.length - first); bit++) {
        lost[first + bit] += (beaten >>> bit) & 1;
      }
    }
  }

  /** The rows, best first. */
  public static List<Row> of(Matrix matrix) {
    WinTable table = new WinTable(matrix);
    table.groups(Ints.range(matrix.order()), table.won).forEach(table::rank);
    return table.rows;
  }

  /** The players in groups of equal wins, those with the most first. */
  private List<int[]> groups(int[] players, int[] wins) {
    int[] order = Ints.reversed(Ints.sortedBy(Ints.reversed(players), wins));
    List<int[]> groups = new ArrayList<>();
    for (int first = 0, next = 1; first < order.length; next++) {
      if (next == order.length || wins[order[next]] != wins[order[first]]) {
        groups.add(Arrays.copyOfRange(order, first, next));
        first = next;
      }
    }
    return groups;
  }

  private void rank(int[] tied) {
    int[] wins = new int[won.length];
    for (int player : tied) {
      for (int other : tied) {
        wins[player] += player != other && matrix.get(player, other) ? 1 : 0;
      }
      if (tied.length > 1) {
        ties.get(player).add(new Tie(Ints.asList(tied), wins[player]));
      }
    }
    List<int[]> groups = groups(tied, wins);
    for (int[] group : groups) {
      if (group.length > 1 && groups.size() > 1) {
        rank(group);
        continue;
      }
      int place = rows.size() + 1;
      for (int player : group) {
        rows.add(
            new Row(place, player, won[player], lost[player], ties.get(player), group.length > 1));
      }
    }
  }
}

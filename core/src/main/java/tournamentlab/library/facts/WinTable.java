package tournamentlab.library.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.library.support.Ints;

/**
 * The players by their wins. A tie is broken by the games among those who are tied, and again among
 * any who are still level. Loops count for nothing.
 */
public final class WinTable {
  /**
   * One player's line.
   *
   * @param place counted from 1; players who stay level share one
   * @param tied the last group of level players that this one was in, itself included; just itself
   *     if nobody has as many wins
   * @param winsAmongTied its wins against that group
   * @param level whether the games in that group leave them all level. If there are any, they form
   *     a cycle
   */
  public record Row(
      int place,
      int player,
      int won,
      int lost,
      List<Integer> tied,
      int winsAmongTied,
      boolean level) {}

  private final Matrix matrix;
  private final int[] won;
  private final int[] lost;
  private final List<Row> rows = new ArrayList<>();

  private WinTable(Matrix matrix) {
    this.matrix = matrix;
    this.won = new int[matrix.order()];
    this.lost = new int[matrix.order()];
    for (int i = 0; i < won.length; i++) {
      for (int j = 0; j < won.length; j++) {
        int win = i != j && matrix.get(i, j) ? 1 : 0;
        won[i] += win;
        lost[j] += win;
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
    int[] order = Ints.sortedBy(players, Ints.map(wins, each -> -each));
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
            new Row(
                place,
                player,
                won[player],
                lost[player],
                Ints.asList(tied),
                wins[player],
                group.length > 1));
      }
    }
  }
}

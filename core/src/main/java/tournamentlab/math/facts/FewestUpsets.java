package tournamentlab.math.facts;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Validator;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Names;

/**
 * Finds Slater's ranking, the order of the players with the fewest upsets. A best order never has
 * an upset between two strong components, so each component is ordered separately: exactly if it is
 * small, and otherwise by local search.
 */
public final class FewestUpsets {
  static final int LARGEST_PROVEN = 20;

  private FewestUpsets() {}

  public static Job<Standings> of(Matrix matrix) {
    Validator.requireSome(matrix, Names.NONE);
    int n = matrix.order();
    Board arcs = Board.of(Symmetry.NONE, n, (i, j) -> i != j && matrix.get(i, j));
    List<List<Integer>> components =
        StrongComponents.of(arcs, Board.of(Symmetry.NONE, n, (i, j) -> arcs.get(j, i)));
    int[] misses = Ints.map(arcs.toMatrix().scores(), wins -> n - wins);
    return Job.each(
            components.size(),
            i -> {
              // Ties between equally good orders go to the one nearer the order of the wins.
              int[] players = Ints.sortedBy(Ints.toArray(components.get(i)), misses);
              return players.length > LARGEST_PROVEN
                  ? new Reinsertion(arcs, players)
                  : Job.of(() -> exactly(arcs, players));
            })
        .map(orders -> joined(arcs, orders));
  }

  private static Standings joined(Board arcs, List<int[]> orders) {
    int[] order = new int[0];
    int[] ends = new int[0];
    boolean fewest = true;
    for (int[] component : orders) {
      order = Ints.concat(order, component);
      ends = Ints.concat(ends, order.length);
      fewest &= component.length <= LARGEST_PROVEN;
    }
    int upsets = 0;
    for (int low = 0; low < order.length; low++) {
      for (int high = 0; high < low; high++) {
        upsets += arcs.get(order[low], order[high]) ? 1 : 0;
      }
    }
    return new Standings(Ints.asList(order), Ints.asList(ends), upsets, fewest);
  }

  /**
   * Finds a best order by dynamic programming over the sets of players who can take the top places.
   * In a best order, no player can save an upset by moving to the very top or the very bottom. Only
   * placings that pass this test are followed, so few of the 2ⁿ sets are visited.
   */
  private static int[] exactly(Board arcs, int[] players) {
    int n = players.length;
    int[] victims = new int[n];
    int[] victors = new int[n];
    for (int pair = 0; pair < n * n; pair++) {
      if (arcs.get(players[pair / n], players[pair % n])) {
        victims[pair / n] |= 1 << (pair % n);
        victors[pair % n] |= 1 << (pair / n);
      }
    }
    // An entry packs two numbers about a set of players who take the top places: the fewest games
    // that they lose to players ranked below them, and which of them then stands last. It is 32 ·
    // (1 + those upsets) + (n − 1 − that player), or 0 if the set has not been reached.
    short[] best = new short[1 << n];
    best[0] = 32;
    int all = best.length - 1;
    // Under TeaVM, looking a size up is twice as fast as counting bits.
    byte[] sizes = new byte[best.length];
    for (int set = 1; set <= all; set++) {
      sizes[set] = (byte) (sizes[set >> 1] + (set & 1));
    }
    for (int above = 0; above < all; above++) {
      for (int next = best[above] == 0 ? n : 0; next < n; next++) {
        int set = above | (1 << next);
        if (set == above) {
          continue;
        }
        int suffered = sizes[victors[next] & ~above];
        if (suffered <= sizes[victims[next] & ~above]
            && sizes[victims[next] & above] <= sizes[victors[next] & above]) {
          int entry = 32 * (best[above] / 32 + suffered) + n - 1 - next;
          best[set] = (short) (best[set] == 0 ? entry : Math.min(best[set], entry));
        }
      }
    }
    int[] order = new int[n];
    for (int place = n - 1, set = all; place >= 0; place--) {
      int last = n - 1 - best[set] % 32;
      order[place] = players[last];
      set ^= 1 << last;
    }
    return order;
  }
}

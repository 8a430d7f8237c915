package tournamentlab.math.facts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.math.game.Board;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/**
 * Hamiltonian paths and cycles by insertion, in O(n²). In a tournament this always finds a path
 * (Rédei) and, if it is strong, a cycle (Camion). Where mirror games are missing it can fail, and
 * small digraphs are then searched in full.
 */
final class Hamiltonian {
  static final int LARGEST_SEARCHED = 16;

  private Hamiltonian() {}

  static int @Nullable [] path(Board arcs) {
    int[] path = new int[0];
    int[] waiting = Ints.range(arcs.order);
    while (waiting.length > 0) {
      IntList stuck = new IntList();
      for (int player : waiting) {
        int at = 0;
        while (at <= path.length
            && !((at == 0 || arcs.get(path[at - 1], player))
                && (at == path.length || arcs.get(player, path[at])))) {
          at++;
        }
        if (at > path.length) {
          stuck.add(player);
        } else {
          path = insert(path, at, new int[] {player});
        }
      }
      if (stuck.size() == waiting.length) {
        return search(arcs, false);
      }
      waiting = stuck.toArray();
    }
    return path;
  }

  /**
   * Finds a Hamiltonian cycle from a Hamiltonian path. The cycle starts as the path's first player,
   * and grows by taking in the shortest run of the path's next players that fits between two
   * neighbours on the cycle.
   */
  static int @Nullable [] cycle(Board arcs, int[] path) {
    int[] cycle = {path[0]};
    for (int last = 1; last < path.length; last++) {
      int first = cycle.length;
      for (int at = 1; at <= first; at++) {
        if (arcs.get(cycle[at - 1], path[first]) && arcs.get(path[last], cycle[at % first])) {
          cycle = insert(cycle, at, Arrays.copyOfRange(path, first, last + 1));
          break;
        }
      }
    }
    return cycle.length == path.length ? cycle : search(arcs, true);
  }

  private static int[] insert(int[] players, int at, int[] stretch) {
    return Ints.concat(
        Ints.concat(Arrays.copyOf(players, at), stretch),
        Arrays.copyOfRange(players, at, players.length));
  }

  /**
   * Searches in full for a Hamiltonian path, or for a cycle if {@code closed}; null if there is
   * none or there are too many players. It uses the Held–Karp recurrence, which records for each
   * set of players which of them can start a path through the whole set.
   */
  private static int @Nullable [] search(Board arcs, boolean closed) {
    int n = arcs.order;
    if (n > LARGEST_SEARCHED) {
      return null;
    }
    int[] starts = new int[1 << n];
    for (int set = 1; set < starts.length; set++) {
      for (int player = 0; player < n; player++) {
        int rest = set & ~(1 << player);
        boolean ends = rest == 0 && (!closed || player == 0);
        if (rest != set && (ends || (arcs.bits[player] & starts[rest]) != 0)) {
          starts[set] |= 1 << player;
        }
      }
    }
    int[] found = new int[n];
    int allowed = closed ? arcs.bits[0] : -1;
    for (int at = 0, set = starts.length - 1; at < n; at++) {
      if ((starts[set] & allowed) == 0) {
        return null;
      }
      found[at] = Integer.numberOfTrailingZeros(starts[set] & allowed);
      set &= ~(1 << found[at]);
      allowed = arcs.bits[found[at]];
    }
    return found;
  }
}

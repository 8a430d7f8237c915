package tournamentlab.library.switching;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Job;

/**
 * Empties a difference digraph, shortest cycles first: a cycle of k games takes k − 2 moves. Every
 * move shrinks the difference, so there are at most d of them; docs/mathematics.md shows that some
 * move always does. A sweep over all players costs O(n³/32).
 */
final class CycleUndoing implements Job<List<Move>> {
  /** Sweeps 0, 1 and 2 close cycles of 3, 4 and 5 games; later ones take any move that helps. */
  private static final int LAST_BOUNDED_SWEEP = 2;

  private final Difference difference;
  private final int stride;
  private final int[] everyone;

  /**
   * Layer k holds the players k + 1 arcs from the current one. It goes stale, and is pruned on use.
   */
  private final int[][] layers;

  private int sweep;
  private int player;
  private int movesBeforeSweep;

  CycleUndoing(Difference difference) {
    this.difference = difference;
    this.stride = difference.stride;
    this.everyone = Ints.map(new int[stride], unused -> -1);
    this.layers = new int[LAST_BOUNDED_SWEEP + 1][stride];
  }

  @Override
  public @Nullable List<Move> advance() {
    // A player costs about n²/32 word operations, so small orders finish in one slice.
    for (int turns = 1 + 20_000 / difference.order / stride; turns > 0; turns--) {
      if (player == difference.order) {
        if (difference.isEmpty()) {
          return difference.moves();
        }
        if (sweep > LAST_BOUNDED_SWEEP && difference.moveCount() == movesBeforeSweep) {
          throw new IllegalStateException("The two members are not in one class.");
        }
        sweep++;
        player = 0;
        movesBeforeSweep = difference.moveCount();
      }
      clear(player++);
    }
    return null;
  }

  @Override
  public double progress() {
    double share = (double) player / difference.order;
    return sweep == 0 ? 0.7 * share : Math.min(1, 0.6 + 0.1 * (sweep + share));
  }

  /** Undoes the cycles through u that this sweep allows. */
  private void clear(int u) {
    int depth = Math.min(sweep, LAST_BOUNDED_SWEEP);
    findLayers(u, depth);
    int before;
    do {
      before = difference.moveCount();
      for (int v = 0; v < difference.order; v++) {
        int head = v;
        while (head >= 0 && difference.has(u, head)) {
          head = shorten(u, head, depth);
        }
      }
    } while (sweep > LAST_BOUNDED_SWEEP && difference.moveCount() > before);
  }

  /** Contracts u→v→w for a w as close to u as possible. Returns w, or −1 if there is none. */
  private int shorten(int u, int v, int depth) {
    for (int layer = 0; layer <= depth + (sweep > LAST_BOUNDED_SWEEP ? 1 : 0); layer++) {
      int[] wanted = layer > depth ? everyone : layers[layer];
      for (int word = 0; word < stride; word++) {
        int choices = difference.out(v, word) & ~difference.out(u, word) & wanted[word];
        for (; choices != 0; choices &= choices - 1) {
          int w = 32 * word + Integer.numberOfTrailingZeros(choices);
          boolean allowed = layer > depth || (difference.pure(u, v, w) && leadsBack(w, layer, u));
          if (allowed && difference.contract(u, v, w)) {
            return w;
          }
        }
      }
    }
    return -1;
  }

  /** Whether w, from the given layer, still has its path to u. If not, it leaves the layer. */
  private boolean leadsBack(int w, int layer, int u) {
    if (layer == 0 && difference.has(w, u)) {
      return true;
    }
    for (int word = 0; word < stride && layer > 0; word++) {
      int next = difference.out(w, word) & layers[layer - 1][word];
      for (; next != 0; next &= next - 1) {
        if (leadsBack(32 * word + Integer.numberOfTrailingZeros(next), layer - 1, u)) {
          return true;
        }
      }
    }
    layers[layer][w >> 5] &= ~(1 << w);
    return false;
  }

  private void findLayers(int u, int depth) {
    for (int word = 0; word < stride; word++) {
      layers[0][word] = difference.in(u, word);
    }
    for (int layer = 1; layer <= depth; layer++) {
      Arrays.fill(layers[layer], 0);
      for (int x = 0; x < difference.order; x++) {
        if (((layers[layer - 1][x >> 5] >> x) & 1) != 0) {
          for (int word = 0; word < stride; word++) {
            layers[layer][word] |= difference.in(x, word);
          }
        }
      }
    }
  }
}

package tournamentlab.math.packing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Job;

/**
 * Splits all the games of a difference into parts greedily, starting with the kinds of part that
 * gain the most per game. A sweep over all vertices for one kind of part costs O(n³/32).
 */
final class GreedySplit implements Job<Parts> {
  private record Sweep(int games, boolean toTwin) {}

  private static final List<Sweep> SWEEPS =
      List.of(
          new Sweep(3, false),
          new Sweep(2, true),
          new Sweep(4, false),
          new Sweep(5, false),
          new Sweep(3, true),
          new Sweep(6, false));

  private static final int LONGEST_SWEPT = 6;
  private static final int WORDS_A_SLICE = 2_000_000;

  private final Difference left;
  private final Parts parts;
  private final int stride;
  private final int[] walk;

  /**
   * Row k is the set of vertices, as bits, from which k arcs lead to the end of the walk. The rows
   * go out of date as games are taken out, so a vertex is removed from its row when it turns out to
   * be a dead end.
   */
  private final int[] layers;

  private int turn;

  /** A job that moves every game of {@code left} into a part, and adds those to {@code parts}. */
  GreedySplit(Difference left, Parts parts) {
    this.left = left;
    this.parts = parts;
    this.stride = left.stride;
    this.walk = new int[Math.max(LONGEST_SWEPT, left.vertices) + 1];
    this.layers = new int[LONGEST_SWEPT * stride];
  }

  @Override
  public @Nullable Parts advance() {
    int n = left.vertices;
    for (int words = 0; words < WORDS_A_SLICE; words += n * stride) {
      if (turn == SWEEPS.size() * n) {
        for (int start : left.starts()) {
          wanderFrom(start);
        }
        return parts;
      }
      sweep(SWEEPS.get(turn / n), turn % n);
      turn++;
    }
    return null;
  }

  @Override
  public double progress() {
    return (double) turn / (SWEEPS.size() * left.vertices);
  }

  private void sweep(Sweep sweep, int start) {
    int end = sweep.toTwin() ? left.twin(start) : start;
    if ((sweep.toTwin() && end == start) || left.nextHead(start, 0) < 0) {
      return;
    }
    findLayers(end, sweep.games());
    walk[0] = start;
    while (extend(0, sweep.games())) {
      parts.add(walk, 0, sweep.games());
    }
  }

  private void findLayers(int end, int count) {
    Arrays.fill(layers, 0);
    layers[end >> 5] = 1 << end;
    for (int at = 0; at < (count - 1) * stride; at++) {
      int nextRow = (at / stride + 1) * stride;
      for (int bits = layers[at]; bits != 0; bits &= bits - 1) {
        int vertex = 32 * (at % stride) + Integer.numberOfTrailingZeros(bits);
        for (int word = 0; word < stride; word++) {
          layers[nextRow + word] |= left.in[vertex * stride + word];
        }
      }
    }
  }

  /**
   * Tries to continue the walk from {@code walk[at]} to its end, so that it has {@code games} games
   * in all. If that succeeds, it takes the games that it used out of {@link #left} and returns
   * true.
   */
  private boolean extend(int at, int games) {
    int u = walk[at];
    int row = (games - at - 1) * stride;
    for (int word = 0; word < stride && at < games; word++) {
      int heads = left.out[u * stride + word] & layers[row + word];
      for (; heads != 0; heads &= heads - 1) {
        int v = 32 * word + Integer.numberOfTrailingZeros(heads);
        if (at + 1 == games || lastVisit(v, at) < 0) {
          walk[at + 1] = v;
          left.toggleGame(u, v);
          if (extend(at + 1, games)) {
            return true;
          }
          left.toggleGame(u, v);
          layers[row + word] &= ~(1 << v);
        }
      }
    }
    return at == games;
  }

  /**
   * The latest index, up to {@code last}, at which the walk was at this vertex or its twin; −1 if
   * there is none.
   */
  private int lastVisit(int vertex, int last) {
    int twin = left.twin(vertex);
    int at = last;
    while (at >= 0 && walk[at] != vertex && walk[at] != twin) {
      at--;
    }
    return at;
  }

  /**
   * Follows the remaining games from a start, and cuts off a part whenever the walk comes to a
   * vertex that it has visited, or to the twin of one. The two members have equal scores, so every
   * vertex has as many arcs out as in, and the walk can get stuck only at its start.
   */
  private void wanderFrom(int start) {
    walk[0] = start;
    int at = 0;
    for (int v = wayOn(0); v >= 0; v = wayOn(at)) {
      left.toggleGame(walk[at], v);
      int earlier = lastVisit(v, at);
      walk[++at] = v;
      if (earlier >= 0) {
        parts.add(walk, earlier, at);
        at = earlier;
      }
    }
  }

  /**
   * The next vertex of the walk: the one that closes the shortest cycle, at once or a step later,
   * or else any; −1 if there is none.
   */
  private int wayOn(int at) {
    int u = walk[at];
    for (int back = at - 1; back >= 0; back--) {
      if (left.has(u, walk[back])) {
        return walk[back];
      }
      for (int word = 0; word < stride; word++) {
        int between = left.out[u * stride + word] & left.in[walk[back] * stride + word];
        if (between != 0) {
          return 32 * word + Integer.numberOfTrailingZeros(between);
        }
      }
    }
    return left.nextHead(u, 0);
  }
}

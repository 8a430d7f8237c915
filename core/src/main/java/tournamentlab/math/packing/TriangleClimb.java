package tournamentlab.math.packing;

import org.jspecify.annotations.Nullable;
import tournamentlab.support.IntList;
import tournamentlab.support.Job;
import tournamentlab.support.SeededRandom;

/**
 * Finds many triangles that share no game, since triangles gain the most per game. A greedy pass
 * comes first. Then it climbs as Stinson's method for triple systems does: it takes a free game
 * (one that is in no chosen triangle) and adds a triangle through it, removing at most one other
 * triangle to make room. A step costs O(n/32).
 */
final class TriangleClimb implements Job<Parts> {
  private static final int WORDS_A_SLICE = 400_000;

  private final Difference all;
  private final Difference free;
  private final int n;
  private final int steps;
  private final SeededRandom random;

  /** For each arc of a packed triangle, the third vertex. */
  private final char[] third;

  /** The arcs to try in this round and in the next, as u · n + v. Some are no longer free. */
  private IntList round = new IntList();

  private IntList nextRound = new IntList();
  private int position;
  private int greedyRows;
  private int taken;

  /** A climb of that many steps, which takes the games of its triangles out of {@code free}. */
  TriangleClimb(Difference free, int steps, int seed) {
    this.random = new SeededRandom(seed);
    this.all = free.copy();
    this.free = free;
    this.n = free.vertices;
    this.steps = steps;
    this.third = new char[n * n];
  }

  @Override
  public @Nullable Parts advance() {
    for (int words = 0; words < WORDS_A_SLICE; words += free.stride + 4) {
      if (greedyRows < n) {
        packGreedily(greedyRows++);
        words += n * free.stride / 16;
      } else if (taken == steps || (position == round.size() && nextRound.size() == 0)) {
        return triangles();
      } else if (position == round.size()) {
        IntList spent = round;
        round = nextRound;
        nextRound = spent;
        nextRound.truncate(0);
        position = 0;
      } else {
        int arc = round.get(position++);
        if (free.has(arc / n, arc % n)) {
          taken++;
          step(arc / n, arc % n);
        }
      }
    }
    return null;
  }

  @Override
  public double progress() {
    return ((double) greedyRows * n / 8 + taken) / ((double) n * n / 8 + steps);
  }

  /** Taking the first triangle that fits leaves fewer games over than taking a random one. */
  private void packGreedily(int u) {
    for (int v = free.nextHead(u, 0); v >= 0; v = free.nextHead(u, v + 1)) {
      int w = closing(u, v, free, free, 0);
      if (w >= 0) {
        toggle(u, v, w);
      } else {
        nextRound.add(u * n + v);
      }
    }
  }

  private void step(int u, int v) {
    int bits = random.bits();
    int w = closing(u, v, free, free, bits);
    if (w < 0) {
      // No triangle through u→v is wholly free, so look for one in which one arc belongs to a
      // packed triangle. A coin decides whether that arc is v→w or w→u.
      boolean second = random.bits() < 0;
      w = closing(u, v, second ? all : free, second ? free : all, bits);
      if (w < 0) {
        nextRound.add(u * n + v);
        return;
      }
      pushOut(second ? v : w, second ? w : u);
    }
    toggle(u, v, w);
  }

  /**
   * Finds a vertex w that closes a triangle on u→v, with v→w in {@code onward} and w→u in {@code
   * back}; −1 if there is none. The number {@code bits} decides where the search starts, so random
   * bits vary the choice.
   */
  private int closing(int u, int v, Difference onward, Difference back, int bits) {
    int stride = free.stride;
    int[] heads = onward.out;
    int[] tails = back.in;
    for (int left = stride, word = (bits >>> 5) % stride; left > 0; left--) {
      int choices = heads[v * stride + word] & tails[u * stride + word];
      if (choices != 0) {
        int later = choices & (-1 << bits);
        return 32 * word + Integer.numberOfTrailingZeros(later == 0 ? choices : later);
      }
      word = word + 1 == stride ? 0 : word + 1;
    }
    return -1;
  }

  private void pushOut(int u, int v) {
    int w = third[u * n + v];
    toggle(u, v, w);
    nextRound.add(v * n + w);
    nextRound.add(w * n + u);
  }

  private void toggle(int u, int v, int w) {
    toggleGame(u, v, w);
    toggleGame(v, w, u);
    toggleGame(w, u, v);
  }

  private void toggleGame(int u, int v, int w) {
    free.toggleGame(u, v);
    third[u * n + v] = (char) w;
    third[free.mirrorTail(u, v) * n + free.mirrorHead(u, v)] = (char) free.mirror(w);
  }

  private Parts triangles() {
    Parts parts = new Parts();
    int[] walk = new int[4];
    for (int u = 0; u < n; u++) {
      for (int v = all.nextHead(u, 0); v >= 0; v = all.nextHead(u, v + 1)) {
        if (!free.has(u, v)) {
          walk[0] = u;
          walk[1] = v;
          walk[2] = third[u * n + v];
          walk[3] = u;
          parts.add(walk);
          for (int at = 0; at < 3; at++) {
            all.toggleGame(walk[at], walk[at + 1]);
          }
        }
      }
    }
    return parts;
  }
}

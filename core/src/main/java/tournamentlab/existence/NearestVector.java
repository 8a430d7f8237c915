package tournamentlab.existence;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import tournamentlab.family.Family;
import tournamentlab.game.Loops;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;

/**
 * A feasible vector close to a given one; for the four base families, a nearest one in total
 * absolute change. O(n log n).
 *
 * <p>Any repair must add the worst shortfall of the low scores and remove the worst excess of the
 * high ones. Levelling from below and from above does just that much, and a level vector satisfies
 * every inequality that a steeper one does.
 */
final class NearestVector {
  private NearestVector() {}

  static int[] of(Family family, int[] scores) {
    int n = scores.length;
    int[] base = Ints.map(Loops.baseScores(family, scores), score -> Math.max(0, score));
    int[] nearest =
        switch (family.symmetry()) {
          case NONE -> unmirrored(base, family.hasLoops());
          case HANKEL -> hankel(base);
          case SKEW_HANKEL -> skewHankel(base);
        };
    int[] points = Loops.points(family, scores);
    return Ints.map(Ints.range(n), i -> nearest[i] + points[i]);
  }

  private static int[] unmirrored(int[] scores, boolean loops) {
    int n = scores.length;
    int[] ascending = Ints.sorted(scores);
    int spare =
        firstMinimum(
            loops ? 0 : n,
            n,
            t -> {
              LandauBounds bounds = new LandauBounds(n, 1, t);
              return bounds.shortfall(ascending) + bounds.excess(ascending);
            });
    return fit(scores, scores, new LandauBounds(n, 1, spare));
  }

  /**
   * A pair costs the same anywhere between its two readings, and the middle is the safest place.
   */
  private static int[] hankel(int[] scores) {
    int n = scores.length;
    int middle = (n - 1) / 2;
    int[] nearest = new int[n];
    int[] low = new int[n / 2];
    for (int i = 0; i < low.length; i++) {
      int other = n - 1 - scores[n - 1 - i];
      nearest[i] =
          Math.max(Math.min(scores[i], other), Math.min(Math.max(scores[i], other), middle));
      low[i] = Math.min(nearest[i], n - 1 - nearest[i]);
    }
    int[] raised = raise(low, new LandauBounds(n, 1, n));
    for (int i = 0; i < low.length; i++) {
      nearest[i] = nearest[i] == low[i] ? raised[i] : n - 1 - raised[i];
      nearest[n - 1 - i] = n - 1 - nearest[i];
    }
    if (n % 2 == 1) {
      nearest[middle] = middle;
    }
    return nearest;
  }

  private static int[] skewHankel(int[] scores) {
    int n = scores.length;
    int m = n / 2;
    int[] low = Ints.map(Ints.range(m), i -> Math.min(scores[i], scores[n - 1 - i]));
    int[] high = Ints.map(Ints.range(m), i -> Math.max(scores[i], scores[n - 1 - i]));
    int[] lowAscending = Ints.sorted(low);
    int[] highAscending = Ints.sorted(high);
    int spare =
        firstMinimum(
            n % 2 == 1 ? 0 : m,
            m,
            z -> {
              LandauBounds bounds = new LandauBounds(m, 2, z);
              return 2 * (bounds.shortfall(highAscending) + bounds.excess(lowAscending))
                  + Math.abs(2 * z - scores[m]);
            });
    int[] half = fit(low, high, new LandauBounds(m, 2, spare));
    return Ints.map(Ints.range(n), i -> 2 * i == n - 1 ? 2 * spare : half[Math.min(i, n - 1 - i)]);
  }

  /** A feasible vector as little outside the box from {@code low} to {@code high} as can be. */
  private static int[] fit(int[] low, int[] high, LandauBounds bounds) {
    int[] lowered =
        level(new int[low.length], low, Ints.sum(low) - bounds.excess(Ints.sorted(low)));
    return level(lowered, raise(high, bounds), bounds.total());
  }

  private static int[] raise(int[] scores, LandauBounds bounds) {
    int[] ceiling = Ints.map(scores, unused -> Limits.SCORE);
    return level(scores, ceiling, Ints.sum(scores) + bounds.shortfall(Ints.sorted(scores)));
  }

  /** The flattest vector in a box that has the given total. */
  private static int[] level(int[] low, int[] high, double total) {
    int height = first(0, Limits.SCORE, h -> clampedSum(low, high, h + 1) >= total);
    double left = total - clampedSum(low, high, height);
    int[] level = new int[low.length];
    for (int i = level.length - 1; i >= 0; i--) {
      level[i] = Math.max(low[i], Math.min(high[i], height));
      if (left > 0 && level[i] == height && height < high[i]) {
        level[i]++;
        left--;
      }
    }
    return level;
  }

  private static double clampedSum(int[] low, int[] high, int height) {
    double sum = 0;
    for (int i = 0; i < low.length; i++) {
      sum += Math.max(low[i], Math.min(high[i], height));
    }
    return sum;
  }

  private static int firstMinimum(int from, int to, IntToDoubleFunction convex) {
    return first(from, to, x -> convex.applyAsDouble(x + 1) >= convex.applyAsDouble(x));
  }

  /** The first place from which a monotone test holds; {@code to} if it holds nowhere before. */
  private static int first(int from, int to, IntPredicate test) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}

package tournamentlab.math.existence;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import tournamentlab.family.Family;
import tournamentlab.math.game.Loops;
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
    boolean variant = Loops.isVariant(family);
    int[] base =
        variant ? Ints.map(Loops.baseScores(family, scores), score -> Math.max(0, score)) : scores;
    int[] nearest =
        switch (family.symmetry()) {
          case NONE -> unmirrored(base, family.hasLoops());
          case HANKEL -> hankel(base);
          case SKEW_HANKEL -> skewHankel(base);
        };
    int[] points = Loops.points(family, scores);
    return variant ? Ints.map(Ints.range(n), i -> nearest[i] + points[i]) : nearest;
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
    LandauBounds bounds = new LandauBounds(n, 1, spare);
    return fit(
        scores, scores, bounds.excess(ascending), bounds.shortfall(ascending), bounds.total());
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
    int[] raised = raise(low, new LandauBounds(n, 1, n).shortfall(Ints.sorted(low)));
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
    LandauBounds bounds = new LandauBounds(m, 2, spare);
    int[] half =
        fit(
            low,
            high,
            bounds.excess(lowAscending),
            bounds.shortfall(highAscending),
            bounds.total());
    return Ints.map(Ints.range(n), i -> 2 * i == n - 1 ? 2 * spare : half[Math.min(i, n - 1 - i)]);
  }

  /** A feasible vector as little outside the box from {@code low} to {@code high} as can be. */
  private static int[] fit(int[] low, int[] high, double excess, double shortfall, double total) {
    return level(
        level(new int[low.length], low, Ints.sum(low) - excess), raise(high, shortfall), total);
  }

  private static int[] raise(int[] scores, double shortfall) {
    int[] ceiling = new int[scores.length];
    Arrays.fill(ceiling, Limits.SCORE);
    return level(scores, ceiling, Ints.sum(scores) + shortfall);
  }

  /** The flattest vector in a box that has the given total. */
  private static int[] level(int[] low, int[] high, double total) {
    // Nobody plays more than twice as many games as there are entrants, so the level is no higher.
    int top = 2 * low.length + 1;
    int[] joining = new int[top + 1];
    for (int i = 0; i < low.length; i++) {
      joining[Math.min(top, low[i])]++;
      joining[Math.min(top, high[i])]--;
    }
    int height = 0;
    double left = total - Ints.sum(low);
    for (int rising = joining[0]; height < top && rising < left; rising += joining[++height]) {
      left -= rising;
    }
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

  /** The first place where a convex function is least, by bisection. */
  private static int firstMinimum(int from, int to, IntToDoubleFunction convex) {

    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (convex.applyAsDouble(middle + 1) >= convex.applyAsDouble(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}

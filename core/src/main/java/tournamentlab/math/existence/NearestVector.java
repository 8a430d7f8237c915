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
 * <p>Any repair must add at least as many wins as the lowest scores fall short by, at worst, and
 * remove at least as many as the highest scores go over by. Raising the lowest scores to a common
 * level, and cutting the highest down to one, changes exactly that much. It is also safe, because
 * making scores more even never breaks an inequality that held before.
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
   * The nearest Hankel scores. The scores of a mirror pair must add up to n − 1, so the input
   * suggests two values for player i: its own score, and n − 1 minus its mirror's score. Every
   * value between the two needs the same total change. The value closest to the middle score is
   * taken, because it is the least likely to break Landau's inequalities.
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

  /**
   * A feasible vector in which each entry i lies from {@code low[i]} to {@code high[i]} if that is
   * possible. Otherwise the entries leave those ranges by as little as possible in total.
   */
  private static int[] fit(int[] low, int[] high, double excess, double shortfall, double total) {
    return level(
        level(new int[low.length], low, Ints.sum(low) - excess), raise(high, shortfall), total);
  }

  private static int[] raise(int[] scores, double shortfall) {
    int[] ceiling = new int[scores.length];
    Arrays.fill(ceiling, Limits.SCORE);
    return level(scores, ceiling, Ints.sum(scores) + shortfall);
  }

  /**
   * The most even vector that has the given total and in which each entry i lies from {@code
   * low[i]} to {@code high[i]}.
   */
  private static int[] level(int[] low, int[] high, double total) {
    // An entrant plays at most twice as many games as there are entrants, so the common level never
    // has to rise above this.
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

package tournamentlab.math.existence;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Loops;
import tournamentlab.support.Ints;

/**
 * The inequalities of a family for one vector: the sum of the k lowest scores against its bound.
 */
public final class PartialSums {
  private final Symmetry symmetry;
  private final int order;
  private final int[] entrantScores;
  private final double[] sums;
  private final LandauBounds bounds;

  /** Sorts the scores, after taking off the loops of a loop variant. O(n). */
  public PartialSums(Family family, int[] scores) {
    int n = scores.length;
    int[] base = Loops.baseScores(family, scores);
    symmetry = family.symmetry();
    order = n;
    if (symmetry == Symmetry.SKEW_HANKEL) {
      entrantScores = Arrays.copyOf(base, n / 2);
      bounds = new LandauBounds(n / 2, 2, n % 2 == 0 ? n / 2 : Math.min(n / 2, base[n / 2] / 2));
    } else {
      entrantScores = base;
      double loopless = family == Family.LOOPY ? n * (n + 1.0) / 2 - Ints.sum(scores) : n;
      bounds = new LandauBounds(n, 1, (int) Math.max(0, Math.min(n, loopless)));
    }
    int[] ascending = Ints.sorted(entrantScores);
    sums = new double[ascending.length + 1];
    for (int k = 0; k < ascending.length; k++) {
      sums[k + 1] = sums[k] + ascending[k];
    }
  }

  /** The number of inequalities: one per player, or per skew-Hankel mirror pair. */
  public int size() {
    return entrantScores.length;
  }

  public double sum(int k) {
    return sums[k];
  }

  public double bound(int k) {
    return bounds.least(k);
  }

  /**
   * How many entrants (players, or skew-Hankel mirror pairs) lose the extra game that {@link
   * LandauBounds} gives each of them. That is the number of players with no loop in the loopy
   * family, and the number of pairs that lose to a skew-Hankel centre. Where there is no such game,
   * all entrants count as losing it.
   */
  public int spare() {
    return bounds.spare();
  }

  /** Whether the k-th condition fails. The last one is an equation. */
  public boolean fails(int k) {
    return sum(k) < bound(k) || (k == size() && sum(k) != bound(k));
  }

  /**
   * The players whose scores make up the k-th sum, in ascending order of their numbers. In a
   * skew-Hankel family their mirrors are included.
   */
  public int[] players(int k) {
    int[] lowest = Arrays.copyOf(Ints.sortedBy(Ints.range(size()), entrantScores), k);
    if (symmetry == Symmetry.SKEW_HANKEL) {
      lowest = Ints.concat(lowest, Ints.map(lowest, player -> order - 1 - player));
    }
    return Ints.sorted(lowest);
  }
}

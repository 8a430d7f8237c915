package tournamentlab.math.existence;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Loops;

/**
 * When the inequalities may be tested on a vector as it stands: Theorem 5, Corollary 12 and Lemma
 * 22 of Brualdi and Fritscher.
 */
public final class NearlySorted {
  private NearlySorted() {}

  /**
   * The most by which a score lies below an earlier one, found in O(n): for (1, 4, 2, 3) it is 2.
   * In the paper's terms, this is the least k for which the vector is k-nearly nondecreasing.
   */
  public static int largestDrop(int[] scores) {
    int drop = 0;
    int highest = Integer.MIN_VALUE;
    for (int score : scores) {
      highest = Math.max(highest, score);
      drop = Math.max(drop, highest - score);
    }
    return drop;
  }

  /** The largest drop in the part of the vector that the family's inequalities read. */
  public static int largestDrop(Family family, int[] scores) {
    int[] base = Loops.baseScores(family, scores);
    return largestDrop(
        family.symmetry() == Symmetry.SKEW_HANKEL ? Arrays.copyOf(base, base.length / 2) : base);
  }

  /** The largest drop for which the paper shows that sorting is not needed. */
  public static int tolerance(Family family, int order) {
    if (family.symmetry() == Symmetry.SKEW_HANKEL) {
      return order % 2 == 0 ? 3 : 0;
    }
    return family == Family.LOOPY ? 0 : 2;
  }
}

package tournamentlab.math.game;

import tournamentlab.family.Symmetry;
import tournamentlab.support.Ints;

/** The order in which the theorems and algorithms take the players. */
public final class ScoreOrder {
  private ScoreOrder() {}

  /** The first half of {@link #of}: one player from each mirror pair, lowest score first. */
  public static int[] pairs(Symmetry symmetry, int[] lineUp, int[] scores) {
    int[] half = new int[lineUp.length / 2];
    for (int i = 0; i < half.length; i++) {
      int mirror = lineUp[lineUp.length - 1 - i];
      boolean swap = symmetry == Symmetry.HANKEL && scores[lineUp[i]] > scores[mirror];
      half[i] = swap ? mirror : lineUp[i];
    }
    return Ints.sortedBy(half, scores);
  }

  /**
   * A line-up sorted by score. With a mirror symmetry the sort is that of Lemma 10, which keeps
   * mirror players in mirror places: in a Hankel pair the lower score goes first, then the first
   * half is sorted stably and mirrored.
   */
  public static int[] of(Symmetry symmetry, int[] lineUp, int[] scores) {
    if (symmetry == Symmetry.NONE) {
      return Ints.sortedBy(lineUp, scores);
    }
    int[] half = pairs(symmetry, lineUp, scores);
    int[] sorted = lineUp.clone();
    for (int i = 0; i < half.length; i++) {
      sorted[i] = half[i];
      sorted[sorted.length - 1 - i] = scores.length - 1 - half[i];
    }
    return sorted;
  }
}

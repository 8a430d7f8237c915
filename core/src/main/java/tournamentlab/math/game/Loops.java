package tournamentlab.math.game;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Ints;

/**
 * Reduces the four loop variants to their base families. In each of them the scores of a mirror
 * pair say how many of its points come from the diagonals.
 */
public final class Loops {
  private Loops() {}

  /** Whether the family is one of the four loop variants. */
  public static boolean isVariant(Family family) {
    return family.symmetry() != Symmetry.NONE && (family.hasLoops() || family.hasHankelLoops());
  }

  /**
   * The word that sentences use for one of a family's {@link #points}. It is "diagonal point" if
   * the family has 1s on the Hankel diagonal, because those are not drawn as loops, and "loop"
   * otherwise.
   */
  public static String noun(Family family) {
    return family.hasHankelLoops() ? "diagonal point" : "loop";
  }

  /**
   * How many points each player gets from the diagonals, worked out by comparing the player's score
   * with its mirror's. If the scores are impossible, this is the nearest guess. Outside the four
   * loop variants it is 0 for everyone.
   */
  public static int[] points(Family family, int[] scores) {
    int n = scores.length;
    int[] points = new int[n];
    for (int i = isVariant(family) ? n - 1 : -1; i >= 0; i--) {
      int mirror = n - 1 - i;
      int lead = scores[i] - scores[mirror];
      if (family == Family.HANKEL_LOOPY) {
        points[i] = scores[i] + scores[mirror] > n ? 1 : 0;
      } else if (family == Family.SKEW_HANKEL_DOUBLY_LOOPY) {
        points[i] = i == mirror ? 0 : 1 + Integer.signum(lead / 2);
      } else {
        points[i] = lead > 0 || (lead == 0 && i < mirror) ? 1 : 0;
      }
    }
    return points;
  }

  /** The scores without their {@link #points}. */
  public static int[] baseScores(Family family, int[] scores) {
    int[] base = points(family, scores);
    for (int i = 0; i < base.length; i++) {
      base[i] = scores[i] - base[i];
    }
    return base;
  }

  /**
   * The scores that the algorithms work on. For the loopy family they are those of the ordinary
   * tournament with an extra player (Theorem 7), and for every other family they are the {@link
   * #baseScores}.
   */
  public static int[] workingScores(Family family, int[] scores) {
    return family == Family.LOOPY ? Transforms.expandScores(scores) : baseScores(family, scores);
  }

  /**
   * The member as a board for the algorithms to work on. A member of the loopy family becomes an
   * ordinary tournament with an extra player; any other member is copied as it is.
   */
  public static Board workingBoard(Family family, Matrix member) {
    return family == Family.LOOPY
        ? Transforms.expand(member)
        : new Board(family.symmetry(), member);
  }

  /** Undoes {@link #workingBoard}. */
  public static Matrix member(Family family, Board working) {
    return family == Family.LOOPY ? Transforms.collapse(working, 0) : working.toMatrix();
  }

  /**
   * Fills the diagonals. Where a doubly-loopy pair has a choice, the first player takes the loop.
   */
  public static void place(Family family, int[] scores, Board board) {
    int[] points = points(family, scores);
    for (int i = 0; i <= board.mirror(i) && isVariant(family); i++) {
      if (Games.plays(family, board.order, i, i)) {
        board.setGame(i, i, points[i] > 0);
      }
      if (family.hasHankelLoops() && i < board.mirror(i)) {
        board.setGame(i, board.mirror(i), points[i] > (family.hasLoops() ? 1 : 0));
      }
    }
  }

  /** The first players of the doubly-loopy pairs that can place their loops in two ways. */
  public static int[] freePairs(Family family, int[] scores) {
    int n = scores.length;
    int pairs = family == Family.SKEW_HANKEL_DOUBLY_LOOPY ? n / 2 : 0;
    return Ints.filter(Ints.range(pairs), i -> scores[i] == scores[n - 1 - i]);
  }
}

package tournamentlab.math.game;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Ints;

/**
 * Treats a family as a set of independent games, each of which can go one of two ways. A game here
 * is a group of up to four cells that the family's rules tie together. In an ordinary tournament,
 * for example, the cells (i, j) and (j, i) are one game; a mirror symmetry adds the two cells of
 * the mirror players.
 */
public final class Games {
  private Games() {}

  /** Whether the cell is in a game. The other cells are 0 in every member. */
  public static boolean plays(Family family, int n, int i, int j) {
    if (family.symmetry() == Symmetry.SKEW_HANKEL && i + j == n - 1) {
      return i != j && family.hasHankelLoops();
    }
    return i != j || family.hasLoops();
  }

  /**
   * The cells of the game that (i, j) belongs to, each as row · n + column, starting with (i, j)
   * itself. The array is empty if that cell is in no game.
   */
  public static int[] cells(Family family, int n, int i, int j) {
    if (!plays(family, n, i, j)) {
      return new int[0];
    }
    int last = n * n - 1;
    int[] tied = {i * n + j, j * n + i, last - (j * n + i), last - (i * n + j)};
    return Ints.distinct(Arrays.copyOf(tied, family.symmetry() == Symmetry.NONE ? 2 : 4));
  }

  /** Whether (i, j) is the first cell of a game in reading order; each game has one such cell. */
  public static boolean leads(Family family, int n, int i, int j) {
    return i <= j && (family.symmetry() == Symmetry.NONE || i + j < n) && plays(family, n, i, j);
  }

  /** The member with the game at (i, j) turned the other way. */
  public static Matrix flip(Family family, Matrix matrix, int i, int j) {
    if (!plays(family, matrix.order(), i, j)) {
      return matrix;
    }
    Board board = new Board(family.symmetry(), matrix);
    board.setGame(i, j, !matrix.get(i, j));
    return board.toMatrix();
  }

  /**
   * Builds a member by asking {@code leadingCell} for the value of each game's first cell (see
   * {@link #leads}). The game's other cells follow from that value.
   */
  public static Matrix member(Family family, int n, Board.Cells leadingCell) {
    Board board = new Board(family.symmetry(), n);
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        if (leads(family, n, i, j)) {
          board.setGame(i, j, leadingCell.at(i, j));
        }
      }
    }
    return board.toMatrix();
  }

  /** The number d of games in which two members differ, in O(n²/32). */
  public static int distance(Family family, Matrix first, Matrix second) {
    int n = first.order();
    int cells = first.cellsDifferingFrom(second);
    // Games on the two diagonals have fewer cells than the rest, so they are counted apart.
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    int games = 0;
    for (int i = 0; i < n; i++) {
      for (int diagonal = mirrored && 2 * i != n - 1 ? 2 : 1; diagonal > 0; diagonal--) {
        int j = diagonal == 1 ? i : n - 1 - i;
        if (first.get(i, j) != second.get(i, j)) {
          cells--;
          games += leads(family, n, i, j) ? 1 : 0;
        }
      }
    }
    return games + cells / (mirrored ? 4 : 2);
  }

  /** "a Hankel tournament", "an ordinary tournament". */
  public static String noun(Family family) {
    return (family == Family.ORDINARY ? "an " : "a ") + family.adjective() + " tournament";
  }
}

package tournamentlab.math.game;

import java.util.HashSet;
import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** The maps of Brualdi and Fritscher from one kind of matrix to another. Each costs O(n²). */
public final class Transforms {
  private Transforms() {}

  public static Matrix transpose(Matrix matrix) {
    return Board.matrix(matrix.order(), (i, j) -> matrix.get(j, i));
  }

  /**
   * Reorders the players of a matrix, whose names are {@code own}, so that they stand in the order
   * of {@code wanted}. The matrix is returned unchanged unless both lists hold the same names.
   */
  public static Matrix align(Matrix matrix, Names own, Names wanted) {
    List<String> from = own.list();
    List<String> to = wanted.list();
    if (from == null
        || to == null
        || from.size() != to.size()
        || new HashSet<>(to).size() < to.size()
        || !new HashSet<>(from).containsAll(to)) {
      return matrix;
    }
    int[] place = Ints.map(Ints.range(to.size()), i -> from.indexOf(to.get(i)));
    return Board.matrix(place.length, (i, j) -> matrix.get(place[i], place[j]));
  }

  /** The reflection in the Hankel diagonal. It fixes exactly the Hankel tournaments. */
  public static Matrix hankelTranspose(Matrix matrix) {
    int last = matrix.order() - 1;
    return Board.matrix(matrix.order(), (i, j) -> matrix.get(last - j, last - i));
  }

  /**
   * The columns from last to first. For a Hankel tournament T this is the adjacency matrix of the
   * loopy graph H(T); it also exchanges skew-Hankel loopy and H-loopy tournaments.
   */
  public static Matrix reverseColumns(Matrix matrix) {
    return Board.matrix(matrix.order(), (i, j) -> matrix.get(i, matrix.order() - 1 - j));
  }

  /**
   * Turns a loopy tournament into an ordinary one with a new first player, who loses to the players
   * with a loop and beats the others (Theorem 7). The result is a {@link Board} because it may have
   * one player more than a {@link Matrix} is allowed.
   */
  public static Board expand(Matrix loopy) {
    Board source = new Board(Symmetry.NONE, loopy);
    return Board.of(
        Symmetry.NONE,
        loopy.order() + 1,
        (i, j) ->
            i != j
                && (i == 0 ? !source.get(j - 1, j - 1) : source.get(i - 1, (j == 0 ? i : j) - 1)));
  }

  /** The score vector of {@link #expand}: the number of players with no loop, then the scores. */
  public static int[] expandScores(int[] scores) {
    double n = scores.length;
    return Ints.concat(new int[] {(int) (n * (n + 1) / 2 - Ints.sum(scores))}, scores);
  }

  /**
   * Removes a player and turns each win over that player into a loop. At 0 it undoes {@link
   * #expand}.
   */
  public static Matrix collapse(Board ordinary, int player) {
    return Board.matrix(
        ordinary.order - 1,
        (i, j) -> ordinary.get(i < player ? i : i + 1, i == j ? player : j < player ? j : j + 1));
  }
}

package tournamentlab.page.narration;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.library.figure.Marks;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.game.Board;
import tournamentlab.library.game.Games;
import tournamentlab.library.game.Transforms;
import tournamentlab.library.support.Names;
import tournamentlab.page.state.Beside;

/** A matrix that the paper derives from a tournament, to be shown beside it. */
public record Companion(Picture picture, String caption) {
  /** The companion that is asked for, or null if the tournament has none. */
  public static @Nullable Companion of(Beside beside, Family family, Matrix matrix, Names names) {
    int n = matrix.order();
    if (n > Picture.LARGEST_DRAWN
        || beside.kind() == Beside.Kind.NONE
        || !beside.kind().suits(family, n)) {
      return null;
    }
    List<String> list = names.list();
    List<String> changed = list == null ? null : new ArrayList<>(list);
    switch (beside.kind()) {
      case EXPANDED -> {
        if (changed != null) {
          changed.add(0, "(new)");
        }
        Marks marks = new Marks(n + 1).players(new int[] {0}, Marks.MAIN);
        return new Companion(
            new Picture(
                Family.ORDINARY,
                Transforms.expand(matrix).toMatrix(),
                Names.of(changed, n + 1),
                marks,
                null,
                null,
                0,
                true),
            "A new player 0 loses to everyone with a loop and beats everyone else. Every other"
                + " score stays the same.");
      }
      case COLLAPSE -> {
        int player = Math.min(beside.player(), n - 1);
        if (changed != null) {
          changed.remove(player);
        }
        Matrix loopy = Transforms.collapse(new Board(Symmetry.NONE, matrix), player);
        return new Companion(
            Picture.of(Family.LOOPY, loopy, Names.of(changed, n - 1)),
            names.opening(player)
                + " is gone, and each win over that player is now a loop. The others keep their"
                + " scores and are numbered anew.");
      }
      case GRAPH -> {
        return new Companion(
            new Picture(
                Family.LOOPY,
                Transforms.reverseColumns(matrix),
                names,
                new Marks(n),
                null,
                null,
                1,
                false),
            "With its columns reversed, a Hankel tournament is symmetric: the adjacency matrix of a"
                + " graph with loops, H(T).");
      }
      case REVERSED -> {
        Family other = family.hasLoops() ? Family.SKEW_HANKEL_H_LOOPY : Family.SKEW_HANKEL_LOOPY;
        return new Companion(
            Picture.of(other, Transforms.reverseColumns(matrix), names),
            "Reversing the columns swaps the two diagonals, and gives "
                + Games.noun(other)
                + " with the same scores.");
      }
      default -> {
        Matrix transposed = Transforms.hankelTranspose(matrix);
        return new Companion(
            Picture.of(family, transposed, names),
            "The matrix reflected in its Hankel diagonal"
                + (transposed.equals(matrix) ? ": the same matrix again." : "."));
      }
    }
  }
}

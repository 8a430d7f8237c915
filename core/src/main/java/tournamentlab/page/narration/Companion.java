package tournamentlab.page.narration;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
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
  /**
   * The companion that is asked for, with the same games marked; or null if the tournament has
   * none.
   */
  public static @Nullable Companion of(Beside beside, Picture main, @Nullable Move move) {
    Family family = main.family();
    Matrix matrix = main.matrix();
    Names names = main.names();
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
        Picture expanded =
            Picture.of(
                    Family.ORDINARY, Transforms.expand(matrix).toMatrix(), Names.of(changed, n + 1))
                .fromZero();
        String caption =
            "A new player 0 loses to everyone with a loop and beats everyone else. Every other score stays the same.";
        if (move != null && move.kind() == MoveKind.EDGE_LOOP) {
          caption =
              "Here the edge-loop switch is a 3-cycle through the new player: "
                  + String.join(
                      "→",
                      List.of(
                          expanded.label(move.player(0) + 1),
                          expanded.label(move.player(1) + 1),
                          expanded.label(0),
                          expanded.label(move.player(0) + 1)))
                  + ".";
        }
        return following(
            main, expanded, (i, j) -> (i + 1) * (n + 1) + (i == j ? 0 : j + 1), caption);
      }
      case COLLAPSE -> {
        int player = Math.min(beside.player(), n - 1);
        if (changed != null) {
          changed.remove(player);
        }
        Matrix loopy = Transforms.collapse(new Board(Symmetry.NONE, matrix), player);
        return following(
            main,
            Picture.of(Family.LOOPY, loopy, Names.of(changed, n - 1)),
            (i, j) ->
                i == player
                    ? -1
                    : (i < player ? i : i - 1) * (n - 1)
                        + (j == player ? (i < player ? i : i - 1) : j < player ? j : j - 1),
            names.opening(player)
                + " is gone, and each win over that player is now a loop. The others keep their"
                + " scores and are numbered anew.");
      }
      case GRAPH -> {
        return following(
            main,
            Picture.ofGraph(Transforms.reverseColumns(matrix), names),
            (i, j) -> i * n + n - 1 - j,
            "With its columns reversed, a Hankel tournament is symmetric: the adjacency matrix of a"
                + " graph with loops, H(T).");
      }
      case REVERSED -> {
        Family other = family.hasLoops() ? Family.SKEW_HANKEL_H_LOOPY : Family.SKEW_HANKEL_LOOPY;
        return following(
            main,
            Picture.of(other, Transforms.reverseColumns(matrix), names),
            (i, j) -> i * n + n - 1 - j,
            "Reversing the columns swaps the two diagonals, and gives "
                + Games.noun(other)
                + " with the same scores.");
      }
      default -> {
        Matrix transposed = Transforms.hankelTranspose(matrix);
        return following(
            main,
            Picture.of(family, transposed, names),
            (i, j) -> (n - 1 - j) * n + n - 1 - i,
            "The matrix reflected in its Hankel diagonal"
                + (transposed.equals(matrix) ? ": the same matrix again." : "."));
      }
    }
  }

  private static Companion following(
      Picture main, Picture derived, Marks.CellMap map, String caption) {
    derived.marks().follow(main.marks(), map);
    return new Companion(derived, caption);
  }
}

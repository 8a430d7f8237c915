package tournamentlab.page.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Transforms;
import tournamentlab.page.state.Beside;
import tournamentlab.support.Names;

/** A matrix that the paper derives from a tournament, to be shown beside it. */
record Companion(Picture picture, String caption) {
  /**
   * The companion that is asked for, with the same games highlighted; or null if none is. The
   * tournament must suit it. {@code matrix} is the whole of it, even if {@code main} shows it half
   * built.
   */
  static @Nullable Companion of(Beside beside, Matrix matrix, Picture main, @Nullable Move move) {
    Family family = main.family();

    Names names = main.names();
    int n = matrix.order();

    return switch (beside.kind()) {
      case NONE -> null;
      case EXPANDED -> expanded(matrix, main, move);
      case COLLAPSE -> collapsed(matrix, main, Math.min(beside.player(), n - 1));
      case GRAPH ->
          following(
              main,
              Picture.ofGraph(Transforms.reverseColumns(matrix), names),
              (i, j) -> i * n + n - 1 - j,
              "With its columns in reverse order, the matrix of a Hankel tournament is symmetric. So it describes an undirected graph with loops, which is called H(T).");
      case REVERSED -> {
        Family other = family.hasLoops() ? Family.SKEW_HANKEL_H_LOOPY : Family.SKEW_HANKEL_LOOPY;
        yield following(
            main,
            Picture.of(other, Transforms.reverseColumns(matrix), names),
            (i, j) -> i * n + n - 1 - j,
            "Reversing the columns swaps the two diagonals, and gives "
                + Games.noun(other)
                + " with the same scores.");
      }
      case TRANSPOSE -> {
        Matrix transposed = Transforms.hankelTranspose(matrix);
        yield following(
            main,
            Picture.of(family, transposed, names),
            (i, j) -> (n - 1 - j) * n + n - 1 - i,
            "The matrix reflected in its Hankel diagonal"
                + (transposed.equals(matrix) ? ": the same matrix again." : "."));
      }
    };
  }

  private static Companion expanded(Matrix matrix, Picture main, @Nullable Move move) {
    int n = main.order();
    Picture expanded =
        Picture.of(
                Family.ORDINARY,
                Transforms.expand(matrix).toMatrix(),
                edited(main.names(), names -> names.add(0, "(new)")))
            .fromZero();
    String caption =
        "A new player 0 loses to everyone with a loop and beats everyone else. Every other score stays the same.";
    if (move != null && move.kind() == MoveKind.EDGE_LOOP) {
      int first = move.player(0) + 1;
      caption =
          "Here the edge-loop switch is a 3-cycle through the new player: "
              + IntStream.of(first, move.player(1) + 1, 0, first)
                  .mapToObj(expanded::label)
                  .collect(Collectors.joining(" → "))
              + ".";
    }
    return following(main, expanded, (i, j) -> (i + 1) * (n + 1) + (i == j ? 0 : j + 1), caption);
  }

  private static Companion collapsed(Matrix matrix, Picture main, int player) {
    int left = main.order() - 1;
    Matrix loopy = Transforms.collapse(new Board(Symmetry.NONE, matrix), player);
    IntUnaryOperator renumbered = other -> other < player ? other : other - 1;
    return following(
        main,
        Picture.of(Family.LOOPY, loopy, edited(main.names(), names -> names.remove(player))),
        (i, j) ->
            i == player
                ? -1
                : renumbered.applyAsInt(i) * left + renumbered.applyAsInt(j == player ? i : j),
        main.names().opening(player)
            + " is gone, and each win over that player is now a loop. The others keep their scores and are numbered anew.");
  }

  private static Names edited(Names names, Consumer<List<String>> edit) {
    List<String> given = names.list();
    if (given == null) {
      return names;
    }
    List<String> changed = new ArrayList<>(given);
    edit.accept(changed);
    return Names.of(changed);
  }

  private static Companion following(
      Picture main, Picture derived, Highlights.CellMap map, String caption) {
    return new Companion(
        derived.highlighting(highlights -> highlights.follow(main.highlights(), map)), caption);
  }
}

package tournamentlab.page.narration;

import java.util.ArrayList;
import java.util.Collections;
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
import tournamentlab.library.support.Text;

/** A matrix that the paper derives from a tournament, to be shown beside it. */
public record Companion(Picture picture, String caption) {
  public static final String COLLAPSE = "collapse-";

  /** Every id that {@link #choices} can give, parted by spaces. */
  public static final String IDS = "transpose expanded graph reversed " + COLLAPSE;

  /** The ids and titles, in turn, of what can be shown beside a member of the family. */
  public static List<String> choices(Family family, int order) {
    List<String> choices = new ArrayList<>();
    if (family == Family.LOOPY) {
      Collections.addAll(choices, "expanded", "Theorem 7's bijection");
    } else if (family == Family.ORDINARY && order > 1) {
      Collections.addAll(choices, COLLAPSE, "A collapse into loops");
    } else if (family.symmetry() == Symmetry.HANKEL) {
      Collections.addAll(choices, "graph", "The graph H(T)");
    } else if (family.hasLoops() != family.hasHankelLoops()) {
      Collections.addAll(choices, "reversed", "Reversed columns");
    }
    Collections.addAll(choices, "transpose", "Hankel transpose");
    return choices;
  }

  /**
   * The companion with this id, or null if the tournament has none. A collapse names its player.
   */
  public static @Nullable Companion of(String id, Family family, Matrix matrix, Names names) {
    int n = matrix.order();
    if (n > Picture.LARGEST_DRAWN || !choices(family, n).contains(choice(id))) {
      return null;
    }
    List<String> list = names.list();
    List<String> changed = list == null ? null : new ArrayList<>(list);
    switch (choice(id)) {
      case "expanded" -> {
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
        int player = collapsed(id, n);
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
      case "graph" -> {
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
      case "reversed" -> {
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

  /** The id without the player of a collapse. */
  public static String choice(String id) {
    return id.startsWith(COLLAPSE) ? COLLAPSE : id;
  }

  /** The player that a collapse removes; the nearest one if the id names none. */
  public static int collapsed(String id, int order) {
    return Math.max(0, Math.min(order, (int) Text.number(id.substring(COLLAPSE.length()))) - 1);
  }
}

package tournamentlab.math.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Validator;
import tournamentlab.result.Facts;
import tournamentlab.support.Interruption;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/**
 * Works out the {@link Facts} of a matrix from the arcs that it really has, without assuming that
 * every two players meet (skew-Hankel mirror players do not). O(n³/32) at worst.
 */
public final class FactFinder {
  private FactFinder() {}

  /**
   * The facts of a member of some family.
   *
   * @param seenAs the family that decides whether a missing loop is a loss; null for the first that
   *     the matrix belongs to
   */
  public static Facts of(Matrix matrix, @Nullable Family seenAs) {
    int n = matrix.order();
    List<Family> families = Validator.requireSome(matrix, Names.NONE);
    Family family = seenAs == null ? families.get(0) : seenAs;
    Board arcs = Board.of(Symmetry.NONE, n, (i, j) -> i != j && matrix.get(i, j));
    Board reversed = Board.of(Symmetry.NONE, n, (i, j) -> arcs.get(j, i));
    int[] scores = matrix.scores();
    int[] wins = arcs.toMatrix().scores();
    int[] beatenBy = reversed.toMatrix().scores();
    int[] players = Ints.range(n);
    int[] columnSums = Ints.map(players, i -> beatenBy[i] + scores[i] - wins[i]);
    int[] losses =
        Ints.map(
            players,
            i -> beatenBy[i] + (Games.plays(family, n, i, i) && !matrix.get(i, i) ? 1 : 0));

    boolean complete = families.contains(Family.LOOPY);
    List<List<Integer>> components = StrongComponents.of(arcs, reversed);
    boolean strong = components.size() == 1 && n > 2;
    int[] path = Hamiltonian.path(arcs);
    int[] cycle = path != null && strong ? Hamiltonian.cycle(arcs, path) : null;
    boolean decided =
        complete
            || n <= Hamiltonian.LARGEST_SEARCHED
            || (path != null && (cycle != null || !strong));

    int threeCycles = complete ? threeCyclesFromWins(wins) : threeCycles(arcs, reversed);
    double cube = (double) n * n * n;
    int most = (int) ((cube - (n % 2 == 1 ? n : 4 * n)) / 24);
    return new Facts(
        families,
        Ints.asList(scores),
        Ints.asList(losses),
        Ints.asList(columnSums),
        components,
        Ints.asList(Ints.filter(players, player -> isKing(arcs, reversed, player))),
        path == null ? null : Ints.asList(path),
        cycle == null ? null : Ints.asList(cycle),
        decided,
        threeCycles,
        complete ? Integer.valueOf(most) : null,
        complete && most > 0 ? Double.valueOf(1 - (double) threeCycles / most) : null,
        complete && n > 1 ? Double.valueOf(12 * squaredSpread(wins) / (cube - n)) : null,
        Ints.asList(Dominance.twoStepWins(matrix)));
  }

  /** One 3-cycle, looked for inside the given strong components; empty if there is none. */
  public static int[] aThreeCycle(Matrix matrix, List<List<Integer>> components) {
    for (List<Integer> component : components) {
      int[] players = Ints.toArray(component);
      for (int i : players) {
        int[] beaters = Ints.filter(players, k -> k != i && matrix.get(k, i));
        for (int j : Ints.filter(players, other -> other != i && matrix.get(i, other))) {
          int[] closing = Ints.filter(beaters, k -> matrix.get(j, k));
          if (closing.length > 0) {
            return new int[] {i, j, closing[0]};
          }
        }
      }
    }
    return new int[0];
  }

  /** In a tournament, each triple that is not a cycle has one player who beats the other two. */
  private static int threeCyclesFromWins(int[] wins) {
    double n = wins.length;
    return (int) (n * (n - 1) * (n - 2) / 6 - Ints.sum(Ints.map(wins, w -> w * (w - 1) / 2)));
  }

  private static int threeCycles(Board arcs, Board reversed) {
    int closedArcs = 0;
    for (int i = 0; i < arcs.order; i++) {
      for (int j = 0; j < arcs.order; j++) {
        for (int word = arcs.get(i, j) ? arcs.stride - 1 : -1; word >= 0; word--) {
          closedArcs +=
              Integer.bitCount(
                  arcs.bits[j * arcs.stride + word] & reversed.bits[i * arcs.stride + word]);
        }
      }
    }
    return closedArcs / 3;
  }

  private static double squaredSpread(int[] wins) {
    return Ints.sum(Ints.map(wins, w -> (2 * w - wins.length + 1) * (2 * w - wins.length + 1))) / 4;
  }

  private static boolean isKing(Board arcs, Board reversed, int player) {
    Interruption.check();
    for (int other = 0; other < arcs.order; other++) {
      boolean reached = other == player || arcs.get(player, other);
      for (int word = 0; word < arcs.stride && !reached; word++) {
        reached =
            (arcs.bits[player * arcs.stride + word] & reversed.bits[other * arcs.stride + word])
                != 0;
      }
      if (!reached) {
        return false;
      }
    }
    return true;
  }
}

package tournamentlab.library.switching;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.library.game.Board;
import tournamentlab.library.game.Games;
import tournamentlab.library.game.Loops;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Job;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.result.SwitchPath;
import tournamentlab.result.Validation;

/** A short path between two members of a class, for every family. It is never longer than d. */
public final class DifferencePath {
  private DifferencePath() {}

  /** Throws unless both matrices are in the family and have the same scores. */
  public static void requireOneClass(Family family, Matrix from, Matrix to, Names names) {
    if (from.order() != to.order()) {
      throw new IllegalArgumentException(
          "A has "
              + Words.count(from.order(), "player")
              + " and B has "
              + to.order()
              + ", so no switches join them.");
    }
    for (int end = 0; end < 2; end++) {
      Validation validation = Validator.validate(family, end == 0 ? from : to, names);
      if (!validation.valid()) {
        throw new IllegalArgumentException(
            (end == 0 ? "Matrix A: " : "Matrix B: ") + validation.message());
      }
    }
    int[] a = from.scores();
    int[] b = to.scores();
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i]) {
        throw new IllegalArgumentException(
            names.opening(i)
                + " has score "
                + a[i]
                + " in A but "
                + b[i]
                + " in B. Switches never change a score.");
      }
    }
  }

  /** The path between two members, which must be of one class. */
  public static Job<SwitchPath> between(Family family, Matrix from, Matrix to) {
    Board front = Loops.workingBoard(family, from);
    Board back = Loops.workingBoard(family, to);
    List<Move> moves = new ArrayList<>();
    for (int i : Loops.freePairs(family, from.scores())) {
      if (from.get(i, i) != to.get(i, i)) {
        Move swap = Move.of(MoveKind.LOOP_SWAP, from.get(i, i) ? i : front.mirror(i));
        Moves.make(front, swap);
        moves.add(swap);
      }
    }
    int bound = lowerBound(family, from, to);
    return new CycleUndoing(new Difference(front, back))
        .map(
            cycles -> {
              for (Move move : cycles) {
                moves.add(family == Family.LOOPY ? collapse(move) : move);
              }
              return new SwitchPath(moves, bound);
            });
  }

  /**
   * ⌈d/3⌉, since a move changes at most three games; a loop swap changes two that no other move
   * does.
   */
  public static int lowerBound(Family family, Matrix from, Matrix to) {
    int swaps = 0;
    for (int i = 0; i < from.order() / 2 && family == Family.SKEW_HANKEL_DOUBLY_LOOPY; i++) {
      swaps += from.get(i, i) == to.get(i, i) ? 0 : 1;
    }
    return swaps + (Games.distance(family, from, to) - 2 * swaps + 2) / 3;
  }

  /** Theorem 8: a triangle through the extra player of Theorem 7 is an edge-loop switch. */
  private static Move collapse(Move triangle) {
    int[] players = Ints.map(triangle.players(), player -> player - 1);
    int extra = Ints.indexOf(players, -1);
    return extra < 0
        ? Move.of(MoveKind.THREE_CYCLE, players)
        : Move.of(MoveKind.EDGE_LOOP, players[(extra + 1) % 3], players[(extra + 2) % 3]);
  }
}

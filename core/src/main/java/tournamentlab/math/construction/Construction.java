package tournamentlab.math.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.PartialMatrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.math.game.Transforms;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;

/** One member with given scores, and the steps that built it. */
public record Construction(Family family, Matrix matrix, List<Step> steps) {
  /**
   * Builds a member in O(n²), with no details of its steps. Throws, with the reason, if there is
   * none.
   */
  public static Matrix member(Family family, int[] scores) {
    return of(family, scores, step -> false).matrix();
  }

  /** As {@link #member}. Steps that are not chosen for detail have only their kind and pivots. */
  public static Construction of(Family family, int[] scores, IntPredicate detailed) {
    Limits.checkScores(scores);
    Limits.checkOrder(scores.length);
    Existence.require(family, scores);
    List<Step> steps = new ArrayList<>();
    Bordering work = new Bordering(family.symmetry(), scores, steps, detailed);
    if (family == Family.LOOPY) {
      // Theorem 6: the loops can go to the highest scores.
      int[] ranking = Ints.sortedBy(work.lineUp, scores);
      for (int place = Transforms.expandScores(scores)[0]; place < ranking.length; place++) {
        work.board.setOne(ranking[place], ranking[place]);
      }
    }
    Loops.place(family, scores, work.board);
    if (family.hasLoops() || family.hasHankelLoops()) {
      work.countLoops();
    }
    switch (family.symmetry()) {
      case NONE -> Ryser.run(work);
      case HANKEL -> HankelAlgorithm.run(work);
      case SKEW_HANKEL -> SkewHankelAlgorithm.run(work);
    }
    return new Construction(family, work.board.toMatrix(), steps);
  }

  /** The cells that are decided once the given step is done. O(n²/32). */
  public PartialMatrix after(int step) {
    int n = matrix.order();
    Board open = new Board(Symmetry.NONE, n);
    int[] lineUp = steps.get(step).lineUp();
    int[] waiting = new int[open.stride];
    for (int player : lineUp) {
      waiting[player >> 5] |= 1 << player;
    }
    for (int player : lineUp) {
      System.arraycopy(waiting, 0, open.bits, player * open.stride, open.stride);
      // The main diagonal, and the Hankel diagonal of a skew-Hankel family, are filled in by the
      // first step after the start. A diagonal cell that has no game is decided from the start.
      for (int other : new int[] {player, open.mirror(player)}) {
        boolean diagonal = other == player || family.symmetry() == Symmetry.SKEW_HANKEL;
        if (diagonal && (step > 0 || !Games.plays(family, n, player, other))) {
          open.put(player, other, false);
        }
      }
    }
    return PartialMatrix.of(matrix, open.toMatrix());
  }
}

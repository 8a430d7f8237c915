package tournamentlab.math.counting;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.support.Job;
import tournamentlab.support.SeededRandom;

/** A second member for the player to head for, found quickly and without counting. */
public final class Partner {
  private Partner() {}

  /** A shuffle of the member, and a different one unless it is alone in its class. */
  public static Job<Matrix> of(Family family, Matrix member, int seed) {
    int n = member.order();
    SeededRandom random = new SeededRandom(seed);
    // In a small class one shuffle often lands a single move away, which is little to watch.
    return Job.each(
            n <= 10 ? 4 : 1, unused -> new SwitchWalk(family, member, 500 + 12 * n * n, random))
        .map(
            shuffles -> {
              Matrix shuffled = member;
              for (Matrix other : shuffles) {
                shuffled =
                    other.cellsDifferingFrom(member) > shuffled.cellsDifferingFrom(member)
                        ? other
                        : shuffled;
              }
              if (!shuffled.equals(member)) {
                return shuffled;
              }
              List<Move> any =
                  AvailableMoves.first(family, new Board(family.symmetry(), member), new int[0], 1);
              return any.isEmpty() ? member : Moves.apply(family, member, any.get(0));
            });
  }
}

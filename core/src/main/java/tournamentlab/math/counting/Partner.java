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

/**
 * Finds a second member of a class, to serve as the goal B of a path. It works quickly, without
 * counting the class.
 */
public final class Partner {
  private Partner() {}

  /**
   * A random member of the same class, found by a short walk. It differs from the given member
   * unless the class has no other.
   */
  public static Job<Matrix> of(Family family, Matrix member, int seed) {
    int n = member.order();
    SeededRandom random = new SeededRandom(seed);
    // In a small class a walk often ends a single move from its start, which makes a dull path to
    // watch. So with few players, several walks are made and the one that differs most is taken.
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

package tournamentlab.result;

import java.util.List;
import tournamentlab.support.FixedList;

/**
 * Whether a family has a member with given scores.
 *
 * @param exists whether it has
 * @param message the answer; for a refusal, a reason that can be checked by hand
 * @param players the players at fault; empty when a member exists
 * @param nearest a feasible vector of the same length; the scores themselves when they are feasible
 */
public record Verdict(
    boolean exists, String message, List<Integer> players, List<Integer> nearest) {
  /** A verdict that keeps read-only copies of the lists. */
  public Verdict {
    players = FixedList.of(players);
    nearest = FixedList.of(nearest);
  }
}

package tournamentlab.result;

import java.math.BigInteger;
import java.util.List;
import tournamentlab.support.FixedList;

/**
 * A score vector that some member of a family has.
 *
 * @param scores one for each player; read-only
 * @param members how many labelled members have exactly these scores, in this order
 */
public record ScoreVector(List<Integer> scores, BigInteger members) {
  /** Copies the scores, so that later changes to the given list have no effect. */
  public ScoreVector {
    scores = FixedList.of(scores);
  }
}

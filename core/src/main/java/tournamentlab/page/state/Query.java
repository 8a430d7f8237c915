package tournamentlab.page.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.math.existence.Existence;
import tournamentlab.page.scores.model.ConditionWords;
import tournamentlab.result.Verdict;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * What the user has asked, which is a family and the text in the score field, together with the
 * verdict on it.
 *
 * @param scores null if the text is not a vector
 * @param verdict whether a tournament has these scores. If the text is not a vector, this is a
 *     refusal that says why. For a very long vector, the nearest feasible vector is left out
 * @param fault the condition that a refused vector breaks; otherwise null
 */
public record Query(
    Family family,
    String typed,
    int @Nullable [] scores,
    Verdict verdict,
    Existence.@Nullable Fault fault) {
  /**
   * The longest vector for which the nearest feasible scores are found along with the verdict.
   * Finding them takes far longer than the verdict, so for a longer vector the user has to ask for
   * them with a click.
   */
  private static final int MOST_REPAIRED_AT_ONCE = 20_000;

  public static Query of(Family family, String typed, Names names) {
    try {
      return of(family, typed, ScoreReader.read(typed), names);
    } catch (IllegalArgumentException slip) {
      return new Query(
          family, typed, null, new Verdict(false, Words.message(slip), List.of(), List.of()), null);
    }
  }

  public static Query of(Family family, int[] scores) {
    return of(family, Words.join(scores, " "), scores, Names.NONE);
  }

  private static Query of(Family family, String typed, int[] scores, Names names) {
    Names players = names.forOrder(scores.length);
    Existence existence = new Existence(family, scores, players);
    Existence.Fault fault = existence.fault();
    return new Query(
        family,
        typed,
        scores,
        existence.verdict(
            fault,
            each -> ConditionWords.reason(each, players),
            scores.length <= MOST_REPAIRED_AT_ONCE),
        fault);
  }

  /** Whether there is a tournament to draw. */
  public boolean drawable() {
    return verdict.exists() && scores != null && scores.length <= Limits.PLAYERS;
  }
}

package tournamentlab.page.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.math.existence.Existence;
import tournamentlab.result.Verdict;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * The family and the text in the score field, with the answer to them.
 *
 * @param scores null if the text is not a vector
 * @param verdict for text that is not a vector, a refusal that says why. For a very long vector it
 *     lacks the nearest feasible one
 * @param fault the condition that a refused vector breaks; otherwise null
 */
public record Query(
    Family family,
    String typed,
    int @Nullable [] scores,
    Verdict verdict,
    Existence.@Nullable Fault fault) {
  /**
   * Finding the nearest feasible scores takes far longer than the verdict, so beyond this it waits
   * for a click.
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
    Existence existence = new Existence(family, scores, names.forOrder(scores.length));
    Existence.Fault fault = existence.fault();
    return new Query(
        family,
        typed,
        scores,
        existence.verdict(fault, scores.length <= MOST_REPAIRED_AT_ONCE),
        fault);
  }

  /** Whether there is a tournament to draw. */
  public boolean drawable() {
    return verdict.exists() && scores != null && scores.length <= Limits.PLAYERS;
  }
}

package tournamentlab.page.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.format.ScoreReader;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.result.Verdict;

/**
 * The family and the text in the score field, with the answer to them.
 *
 * @param scores null if the text is not a vector
 * @param verdict for text that is not a vector, a refusal that says why
 */
public record Query(Family family, String typed, int @Nullable [] scores, Verdict verdict) {
  public static Query of(Family family, String typed, Names names) {
    try {
      int[] scores = ScoreReader.read(typed);
      return new Query(
          family, typed, scores, Existence.check(family, scores, names.forOrder(scores.length)));
    } catch (IllegalArgumentException fault) {
      return new Query(
          family, typed, null, new Verdict(false, Words.message(fault), List.of(), List.of()));
    }
  }

  public static Query of(Family family, int[] scores) {
    return new Query(
        family, Words.join(scores, " "), scores, Existence.check(family, scores, Names.NONE));
  }

  /** Whether there is a tournament to draw. */
  public boolean drawable() {
    return verdict.exists() && scores != null && scores.length <= Limits.PLAYERS;
  }
}

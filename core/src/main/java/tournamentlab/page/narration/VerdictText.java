package tournamentlab.page.narration;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.support.FixedList;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Words;
import tournamentlab.page.session.Answer;
import tournamentlab.page.state.Query;

/** The answer to the typed scores, in one line. */
public final class VerdictText {
  private static final int LONGEST_COUNT = 60;

  private static final int MOST_COMPARED = 10_000;

  private VerdictText() {}

  /** The other families in which refused scores are feasible. */
  public static List<Family> otherFamilies(Query query) {
    int[] scores = query.scores();
    return scores == null || query.verdict().exists() || scores.length > MOST_COMPARED
        ? Collections.emptyList()
        : FixedList.filter(
            Arrays.asList(Family.values()), family -> Existence.holds(family, scores));
  }

  /** Whether the count is too long to be written out in the verdict. */
  public static boolean isRounded(Natural size) {
    return size.toString().length() > LONGEST_COUNT;
  }

  /** The verdict, with the size of the class once that is known. */
  public static String of(Query query, @Nullable Answer<Natural> count) {
    Natural size = count == null ? null : count.value();
    if (size == null) {
      boolean uncountable = count != null && count.status() == Answer.Status.OVER_BUDGET;
      return query.verdict().message()
          + (query.verdict().exists() && !query.drawable()
              ? " The limit for drawing one is 2,000 players."
              : uncountable ? " There are too many to count." : "");
    }
    String digits = size.toString();
    String amount =
        isRounded(size)
            ? "About "
                + digits.charAt(0)
                + "."
                + digits.substring(1, 3)
                + " × 10^"
                + (digits.length() - 1)
            : Words.grouped(digits);
    return amount
        + " "
        + query.family().adjective()
        + (digits.equals("1") ? " tournament has" : " tournaments have")
        + " these scores.";
  }
}

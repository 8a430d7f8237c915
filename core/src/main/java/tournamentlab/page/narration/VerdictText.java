package tournamentlab.page.narration;

import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Words;
import tournamentlab.page.session.Answer;
import tournamentlab.page.state.Query;

/** The answer to the typed scores, in one line. */
public final class VerdictText {
  private static final int LONGEST_COUNT = 60;

  private VerdictText() {}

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
        digits.length() > LONGEST_COUNT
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

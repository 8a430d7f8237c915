package tournamentlab.page.scores;

import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.math.counting.Estimation;
import tournamentlab.math.existence.Existence;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Query;
import tournamentlab.result.Estimate;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;

/** The answer to the typed scores, in one line. */
public final class VerdictText {
  private static final int LONGEST_COUNT = 60;

  private static final int MOST_COMPARED = 10_000;

  private VerdictText() {}

  /** The other families in which refused scores are feasible. */
  public static List<Family> otherFamilies(Query query) {
    int[] scores = query.scores();
    return scores == null || query.verdict().exists() || scores.length > MOST_COMPARED
        ? List.of()
        : Arrays.stream(Family.values()).filter(family -> Existence.holds(family, scores)).toList();
  }

  /** Whether the count is too long to be written out in the verdict. */
  public static boolean isRounded(Natural size) {
    return size.toString().length() > LONGEST_COUNT;
  }

  /** "1.22 × 10¹⁵⁰" for 122 and 150. */
  private static String scientific(String threeDigits, int exponent) {
    String power = "";
    for (int rest = exponent; rest > 0 || power.isEmpty(); rest /= 10) {
      power = "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(rest % 10) + power;
    }
    return threeDigits.charAt(0) + "." + threeDigits.substring(1, 3) + " × 10" + power;
  }

  private static String estimated(Query query, Estimate estimate) {
    // The small addition raises the exponent for a value such as 9.996, which would otherwise be
    // rounded to 10.0 and not to 1.00 times the next power of ten.
    int exponent = (int) Math.floor(estimate.log10() + 0.000218);
    String amount =
        scientific(
            Integer.toString((int) (0.5 + Math.pow(10, estimate.log10() - exponent + 2)) + 1000)
                .substring(1),
            exponent);
    return estimate.reliable()
        ? "About "
            + amount
            + " (±"
            + Math.max(1, (int) Math.ceil(100 * estimate.relativeError()))
            + "%) "
            + query.family().adjective()
            + " tournaments have these scores. That is an estimate."
        : query.verdict().message()
            + " A rough guess at how many is "
            + amount
            + ", but it rests on too few useful samples to be trusted.";
  }

  /** The verdict, with the size of the class or an estimate of it, once one is known. */
  public static String of(Session session) {
    Query query = session.state().query();
    Answer<Natural> count = ClassSize.answer(session);
    if (count == null) {
      return query.verdict().message()
          + (query.verdict().exists() && !query.drawable()
              ? " The limit for drawing one is 2,000 players."
              : "");
    }

    Natural size = count.value();
    if (size == null) {
      Estimate estimate = VerdictJobs.bestEstimate(session);
      boolean beyond =
          count.status() == Answer.Status.OVER_BUDGET
              && session.tournaments().order() > Estimation.LARGEST_ORDER;
      return estimate != null
          ? estimated(query, estimate)
          : query.verdict().message()
              + (beyond ? " There are too many to count, and estimates stop at 500 players." : "");
    }
    String digits = size.toString();
    String amount =
        isRounded(size)
            ? scientific(digits, digits.length() - 1)
                + " (counted exactly, but only the first digits are shown)"
            : Words.grouped(digits);
    return amount
        + " "
        + query.family().adjective()
        + (digits.equals("1") ? " tournament has" : " tournaments have")
        + " these scores.";
  }

  /** The first sentence of a refusal, for when the stage gives the reason. */
  public static String withoutReason(Query query) {
    return "No " + query.family().adjective() + " tournament has these scores.";
  }

  /**
   * The length of the opening words that hold the answer, such as "68 Hankel tournaments"; 0 if the
   * text has none.
   */
  public static int headline(String verdict) {
    int noun = verdict.indexOf(" tournament");
    return noun < 0 || verdict.startsWith("\"")
        ? 0
        : noun
            + (verdict.startsWith(" tournaments", noun) ? " tournaments" : " tournament").length();
  }
}

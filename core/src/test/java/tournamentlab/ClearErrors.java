package tournamentlab;

import java.util.List;
import java.util.regex.Pattern;

/** What the fuzz tests ask of an error. */
public final class ClearErrors {
  /** A numbered place in the input, or a quotation from it. */
  private static final Pattern PLACE =
      Pattern.compile(
          "(?i)\\b(line|row|column|cell|task|player)s? \\d|\\bthe \\w+ score\\b|\".*\"",
          Pattern.DOTALL);

  /** What can be wrong with an input as a whole, or with a pair of its players. */
  private static final List<String> CAUSES =
      List.of(
          "No matrix was found",
          "nothing to read",
          "Enter some scores",
          "more than one list",
          "one row only",
          "without dots",
          "letters are encoded",
          "not text",
          "is not read",
          "is undirected",
          "cut short",
          "start with a version",
          "format version",
          "changed or lost",
          "moves are damaged",
          "characters are damaged",
          "do not lead from A to B",
          "not those that were given",
          "no switches join them",
          "of results",
          "columns of players",
          "column of scores",
          "says who won",
          "form a triangle",
          "holds a result",
          "on the diagonal",
          "every pair has a winner",
          "both have the",
          "has these scores",
          "is not available",
          "first line",
          "the limit",
          "no results",
          "majority winner",
          "one must be chosen");

  private static final Pattern INTERNALS =
      Pattern.compile("\\bnull\\b|Exception|\\bjava\\.|\\w@\\p{XDigit}{4}");

  private ClearErrors() {}

  /**
   * Whether the call returns. If it does not, it must throw one of the project's own errors: a
   * sentence that says where the fault is, or what it is.
   */
  public static boolean resultOrClearError(String input, Runnable call) {
    try {
      call.run();
      return true;
    } catch (RuntimeException fault) {
      if (!isClear(fault, input)) {
        throw new AssertionError("Unclear error for " + input.replace('\n', '¶'), fault);
      }
      return false;
    }
  }

  private static boolean isClear(RuntimeException fault, String input) {
    String message = String.valueOf(fault.getMessage());
    return fault instanceof IllegalArgumentException
        && fault.getStackTrace()[0].getClassName().startsWith("tournamentlab.")
        && message.endsWith(".")
        && INTERNALS.matcher(message).results().allMatch(found -> input.contains(found.group()))
        && (PLACE.matcher(message).find() || CAUSES.stream().anyMatch(message::contains));
  }
}

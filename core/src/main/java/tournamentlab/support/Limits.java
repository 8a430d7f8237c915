package tournamentlab.support;

/** The stated limits on input. Each check names its limit in the message. */
public final class Limits {
  static final int SCORES = 1_000_000;
  public static final int SCORE = 999_999_999;
  public static final int PLAYERS = 2_000;
  static final int FILE_BYTES = 32 * 1024 * 1024;

  private Limits() {}

  /** Refuses a vector that is empty or too long. */
  public static void checkScoreCount(int count) {
    if (count == 0) {
      throw new IllegalArgumentException("Enter some scores, one per player, such as 1 2 2 2 3.");
    }
    if (count > SCORES) {
      throw new IllegalArgumentException("Too many scores: the limit is 1,000,000.");
    }
  }

  /** Refuses a score that is not a whole number from 0 to {@link #SCORE}. */
  public static int checkScore(int place, double score) {
    if (score >= 0 && score <= SCORE && score == (int) score) {
      return (int) score;
    }
    String fault =
        score < 0
            ? "negative; a score counts wins"
            : score > SCORE
                ? "too large: the limit is 999,999,999"
                : "not a whole number"
                    + (2 * score == Math.floor(2 * score)
                        ? ". Half points come from draws, which are not covered: here every game has a winner"
                        : "");
    throw new IllegalArgumentException(
        "The " + Words.ordinal(place + 1) + " score is " + fault + ".");
  }

  public static void checkScores(int[] scores) {
    checkScoreCount(scores.length);
    for (int i = 0; i < scores.length; i++) {
      checkScore(i, scores[i]);
    }
  }

  /** Refuses a matrix with no players or too many. */
  public static void checkOrder(int order) {
    if (order < 1) {
      throw new IllegalArgumentException("The matrix is empty; it needs at least one player.");
    }
    if (order > PLAYERS) {
      throw new IllegalArgumentException(
          "That is " + Words.number(order) + " players; the limit for a matrix is 2,000.");
    }
  }

  /** Refuses a row, counted from 0, whose length is not the order of its matrix. */
  public static void checkRow(int row, int length, int order) {
    if (length != order) {
      throw new IllegalArgumentException(
          "Row " + (row + 1) + " has " + Words.entries(length, order) + ".");
    }
  }

  public static IllegalArgumentException notZeroOrOne(int row, int column) {
    return new IllegalArgumentException(
        "The entry in row " + (row + 1) + ", column " + (column + 1) + " is not 0 or 1.");
  }

  public static void checkFileSize(double bytes) {
    if (bytes > FILE_BYTES) {
      throw new IllegalArgumentException("The input is too large: the limit is 32 MB.");
    }
  }
}

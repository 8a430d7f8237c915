package tournamentlab.library.counting;

import tournamentlab.library.support.Interruption;
import tournamentlab.result.OverBudgetException;

/** The limits on one count, and the pauses that cut it into slices. */
final class Budget {
  private static final double MOST_BYTES = 256.0 * 1024 * 1024;

  /** The work allowed on blocks beyond the promised size. Regular order 25 takes 12 million. */
  private static final double MOST_STEPS = 30e6;

  private static final double SLICE = 150_000;

  private static final int STATES_BETWEEN_CHECKS = 4096;

  private int states;
  private double bytes;
  private double steps;
  private double unpromisedSteps;
  private double pauseAt;
  private boolean promised;

  static OverBudgetException exceeded() {
    return new OverBudgetException(
        "This class is too large to count within the budget (256 MB, and 30 million steps for a"
            + " strong block of more than 22 players or 13 mirror pairs). The switch walk can still"
            + " sample it.");
  }

  void startSlice() {
    pauseAt = steps + SLICE;
  }

  double bytes() {
    return bytes;
  }

  void releaseBytes() {
    bytes = 0;
  }

  /** For after the count: the work is then known to fit, and its callers cannot wait. */
  void neverPause() {
    pauseAt = Double.POSITIVE_INFINITY;
  }

  void startBlock(Rule rule, int entrants) {
    promised = entrants <= rule.promised || pauseAt == Double.POSITIVE_INFINITY;
  }

  boolean shouldPause() {
    return steps >= pauseAt;
  }

  /**
   * Charges for a finished state. Work redone after a pause is free, so slicing changes no outcome.
   */
  void charge(int moreSteps, int moreBytes) {
    if (++states % STATES_BETWEEN_CHECKS == 0) {
      // Tables that were dropped are counted again without a pause, and that must stop too.
      Interruption.check();
    }
    steps += moreSteps;
    unpromisedSteps += promised ? 0 : moreSteps;
    bytes += moreBytes;
    if (unpromisedSteps > MOST_STEPS || bytes > MOST_BYTES) {
      throw exceeded();
    }
  }

  /** The total is unknown in advance, so this nears 1 without a promise of when. */
  double progress() {
    return promised ? steps / (steps + MOST_STEPS / 2) : unpromisedSteps / MOST_STEPS;
  }
}

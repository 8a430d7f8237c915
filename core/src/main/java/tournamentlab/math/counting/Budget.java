package tournamentlab.math.counting;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tournamentlab.result.OverBudgetException;
import tournamentlab.support.Interruption;
import tournamentlab.support.Job;

/** The limits on one count, and the pauses that cut it into slices. */
final class Budget {
  private static final double MOST_BYTES = 256.0 * 1024 * 1024;

  /** The work allowed on blocks beyond the promised size. Regular order 25 takes 12 million. */
  private static final double MOST_STEPS = 30e6;

  private static final double SLICE = 150_000;
  private static final int STATES_BETWEEN_CHECKS = 4096;

  /**
   * Ends a slice. What was counted stays in the tables, so the same call takes the work up again.
   */
  private static final class Pause extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private int states;
  private double bytes;
  private double steps;
  private double unpromisedSteps;
  private double pauseAt = Double.POSITIVE_INFINITY;
  private boolean promised;
  private boolean counted;

  static OverBudgetException exceeded() {
    return new OverBudgetException(
        "This class is too large to count within the budget (256 MB, and 30 million steps for a"
            + " strong block of more than 22 players or 13 mirror pairs). Its size can still be"
            + " estimated, and the switch walk can sample it.");
  }

  /** Work on the tables as a job. It is called afresh for each slice, until it gets to its end. */
  <T> Job<T> sliced(Supplier<T> work) {
    return new Job<>() {
      @Override
      public @Nullable T advance() {
        pauseAt = steps + SLICE;
        try {
          return work.get();
        } catch (Pause paused) {
          return null;
        }
      }

      /** The total is unknown in advance, so this nears 1 without a promise of when. */
      @Override
      public double progress() {
        return counted
            ? 0
            : promised ? steps / (steps + MOST_STEPS / 2) : unpromisedSteps / MOST_STEPS;
      }
    };
  }

  double bytes() {
    return bytes;
  }

  /** The tables have been dropped. */
  void releaseBytes() {
    bytes = 0;
    // Numbering a member starts again from its first block after a pause, and would never end.
    pauseAt = counted ? Double.POSITIVE_INFINITY : pauseAt;
  }

  /** For after the count, when the work is known to fit. */
  void stopLimitingSteps() {
    counted = true;
  }

  void startBlock(Rule rule, int entrants) {
    promised = entrants <= rule.promised || counted;
  }

  void pauseIfDue() {
    if (steps >= pauseAt) {
      throw new Pause();
    }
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
}

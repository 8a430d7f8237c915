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
   * Thrown to end a slice. What has been counted stays in the tables, so making the same call again
   * picks the work up where it stopped.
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
        "There are too many of these tournaments to count within the budget. That is 256 MB of memory and, for a block of more than 22 players or 13 mirror pairs, 30 million steps. Their number can still be estimated, and a walk of random switches can sample them.");
  }

  /**
   * Makes a job of work that uses the tables. Each slice calls {@code work} again from its
   * beginning, until one call finishes without being paused.
   */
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

      /**
       * The total work is not known in advance, so this value only creeps towards 1 and does not
       * tell how much time is left.
       */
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

  /** Records that the tables have been dropped, so that their memory no longer counts. */
  void releaseBytes() {
    bytes = 0;
    // Once the class is counted, dropping the tables turns off pausing for the rest of the slice.
    // After a pause, the work on a member starts again from its first block. It would count the
    // dropped tables again each time, and never finish.
    pauseAt = counted ? Double.POSITIVE_INFINITY : pauseAt;
  }

  /**
   * Lifts the limit on steps. This is called after the count, when the work is known to fit the
   * budget.
   */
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
   * Charges the steps and bytes of a state whose count is finished, and throws if that breaks a
   * limit. Work that a pause cut short is not charged, so the way in which a count is sliced never
   * decides whether it fits the budget.
   */
  void charge(int moreSteps, int moreBytes) {
    if (++states % STATES_BETWEEN_CHECKS == 0) {
      // Dropped tables are counted again with no pauses, so an interruption has to be noticed here
      // and not only between slices.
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

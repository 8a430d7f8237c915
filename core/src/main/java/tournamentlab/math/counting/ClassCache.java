package tournamentlab.math.counting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.result.OverBudgetException;
import tournamentlab.support.Job;

/** Keeps the class that was asked for last, so that calls about one class count it once. */
public final class ClassCache {
  private Family family = Family.ORDINARY;
  private int[] scores = new int[0];
  private @Nullable Job<CountedClass> counting;

  /** The job that counts the class. Jobs for the same class share their progress. */
  public Job<CountedClass> count(Family wanted, int[] wantedScores) {
    if (counting == null || family != wanted || !Arrays.equals(scores, wantedScores)) {
      // Dropped first, so that two large tables are never held at once.
      counting = null;
      family = wanted;
      scores = wantedScores.clone();
      counting = new Remembering(CountedClass.count(wanted, wantedScores));
    }
    return counting;
  }

  /**
   * A second cache that starts with the same class as this one. It keeps that class even when this
   * cache is later asked for another.
   */
  public ClassCache fork() {
    ClassCache fork = new ClassCache();
    fork.family = family;
    fork.scores = scores;
    fork.counting = counting;
    return fork;
  }

  /**
   * Wraps the job that counts. If the count goes over budget, this drops the job so that its tables
   * can be freed, and throws the same kind of exception on every later call.
   */
  private static final class Remembering implements Job<CountedClass> {
    private @Nullable Job<CountedClass> job;

    Remembering(Job<CountedClass> job) {
      this.job = job;
    }

    @Override
    public @Nullable CountedClass advance() {
      if (job == null) {
        throw Budget.exceeded();
      }
      try {
        return job.advance();
      } catch (OverBudgetException tooLarge) {
        job = null;
        throw tooLarge;
      }
    }

    @Override
    public double progress() {
      return job == null ? 1 : job.progress();
    }
  }
}

package tournamentlab.library.counting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Job;
import tournamentlab.library.support.Natural;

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

  /** The size of the class; zero for infeasible scores. */
  public Natural size(Family wanted, int[] wantedScores) {
    return Existence.holds(wanted, wantedScores)
        ? count(wanted, wantedScores).finish().size()
        : Natural.ZERO;
  }

  /** The member at an index, given in decimal digits with perhaps a minus sign. */
  public Matrix member(Family wanted, int[] wantedScores, String index) {
    CountedClass counted = count(wanted, wantedScores).finish();
    if (index.startsWith("-") || index.length() > counted.size().toString().length()) {
      throw CountedClass.outOfRange(counted.size(), 0);
    }
    return counted.member(Natural.parse(index));
  }

  /** The index of a matrix in its own class. Throws if it is not in the family. */
  public Natural indexOf(Family wanted, Matrix member) {
    Validator.require(wanted, member);
    return count(wanted, member.scores()).finish().indexOf(member);
  }

  /** A job that, once over budget, lets go of its tables and stays over budget. */
  private static final class Remembering implements Job<CountedClass> {
    private @Nullable Job<CountedClass> job;

    Remembering(Job<CountedClass> job) {
      this.job = job;
    }

    @Override
    public @Nullable CountedClass advance() {
      Job<CountedClass> running = job;
      if (running == null) {
        throw Budget.exceeded();
      }
      job = null;
      CountedClass counted = running.advance();
      job = running;
      return counted;
    }

    @Override
    public double progress() {
      return job == null ? 1 : job.progress();
    }
  }
}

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
  private @Nullable Job<TournamentClass> counting;

  /** The job that counts the class. Jobs for the same class share their progress. */
  public Job<TournamentClass> count(Family wanted, int[] wantedScores) {
    if (counting == null || family != wanted || !Arrays.equals(scores, wantedScores)) {
      // Dropped first, so that two large tables are never held at once.
      counting = null;
      family = wanted;
      scores = wantedScores.clone();
      counting = new Remembering(TournamentClass.count(wanted, wantedScores));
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
    TournamentClass counted = count(wanted, wantedScores).finish();
    if (index.startsWith("-") || index.length() > counted.size().toString().length()) {
      throw TournamentClass.outOfRange(counted.size(), 0);
    }
    return counted.member(Natural.parse(index));
  }

  /** The index of a matrix in its own class. Throws if it is not in the family. */
  public Natural indexOf(Family wanted, Matrix member) {
    Validator.require(wanted, member);
    return count(wanted, member.scores()).finish().indexOf(member);
  }

  /** A job that, once over budget, lets go of its tables and stays over budget. */
  private static final class Remembering implements Job<TournamentClass> {
    private @Nullable Job<TournamentClass> job;

    Remembering(Job<TournamentClass> job) {
      this.job = job;
    }

    @Override
    public @Nullable TournamentClass advance() {
      Job<TournamentClass> running = job;
      if (running == null) {
        throw Budget.exceeded();
      }
      job = null;
      TournamentClass counted = running.advance();
      job = running;
      return counted;
    }

    @Override
    public double progress() {
      return job == null ? 1 : job.progress();
    }
  }
}

package tournamentlab.math.counting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Loops;
import tournamentlab.result.Estimate;
import tournamentlab.support.Job;
import tournamentlab.support.SeededRandom;

/** Estimates the size of a class as the product of independent estimates of its strong blocks. */
public final class Estimation implements Job<Estimate> {
  public static final int LARGEST_ORDER = 500;

  /** The steps after which drawing stops, whatever the error. */
  private static final double MOST_WORK = 1.5e9;

  private static final int FEWEST_DRAWS = 32;

  /**
   * At least this many draws are made, as far as {@link #AMPLE_WORK} allows. The weights are
   * skewed, so a few dozen draws tend to miss the rare heavy ones, which carry part of the mean and
   * most of the variance.
   */
  private static final int AMPLE_DRAWS = 600;

  private static final double AMPLE_WORK = 3e7;

  /** With more of the weight than this in one draw, the mean is far from normally distributed. */
  private static final double MOST_SHARE = 0.05;

  /**
   * The least relative error that is reported. Even when all the weights are equal, rounding makes
   * the estimate slightly inexact.
   */
  private static final double LEAST_ERROR = 1e-9;

  private final double wanted;
  private final double mostWork;
  private final List<WeightedDraw> blocks;
  private final List<MeanWeight> means;
  private final int freePairs;
  private int draws;
  private double progress;

  private Estimation(Family family, int[] scores, long seed, double wanted, double mostWork) {
    this.mostWork = mostWork;
    Tables tables = new Tables();
    SeededRandom random = new SeededRandom(seed);
    this.wanted = wanted;
    this.blocks =
        Block.split(family.symmetry(), Loops.workingScores(family, scores)).stream()
            .map(block -> new WeightedDraw(block, tables, random))
            .toList();
    this.means = blocks.stream().map(unused -> new MeanWeight()).toList();
    this.freePairs = Loops.freePairs(family, scores).length;
  }

  /**
   * A job that draws until the 95% interval reaches no further from the estimate than {@code
   * relativeError} times the estimate, or until its budget is spent.
   */
  public static Job<Estimate> of(Family family, int[] scores, long seed, double relativeError) {
    if (scores.length > LARGEST_ORDER) {
      throw new IllegalArgumentException("The limit for an estimate is 500 players.");
    }
    if (!(relativeError > 0)) {
      throw new IllegalArgumentException(
          "The relative error must be a number above 0, such as 0.01.");
    }
    return Existence.holds(family, scores)
        ? new Estimation(family, scores, seed, Math.max(LEAST_ERROR, relativeError), MOST_WORK)
        : Job.of(() -> new Estimate(Double.NEGATIVE_INFINITY, 0, 0, true));
  }

  /** A first figure for feasible scores within the limit, from a thirtieth of the budget. */
  public static Job<Estimate> rough(Family family, int[] scores) {
    return new Estimation(family, scores, 1, 0.05, MOST_WORK / 30);
  }

  @Override
  public @Nullable Estimate advance() {
    draws++;
    double log = freePairs * StrictMath.log(2);
    double secondMoment = 1;
    double share = 0;
    double work = 0;
    for (int i = 0; i < blocks.size(); i++) {
      MeanWeight mean = means.get(i);
      mean.add(blocks.get(i).next());
      log += mean.log();
      secondMoment *= 1 + mean.relativeVariance();
      share = Math.max(share, mean.heaviestShare());
      work += blocks.get(i).work;
    }
    // Student's 97.5% point, to first order in 1 ÷ draws.
    double error = Math.max(LEAST_ERROR, (1.96 + 2.5 / draws) * Math.sqrt(secondMoment - 1));
    boolean reliable = share <= MOST_SHARE;
    double done = Math.max(work / mostWork, reliable ? wanted * wanted / (error * error) : 0);
    double ample =
        blocks.stream().allMatch(WeightedDraw::isExact)
            ? 1
            : Math.max((double) draws / AMPLE_DRAWS, work / AMPLE_WORK);
    done = Math.min(done, Math.min(ample, (double) draws / FEWEST_DRAWS));
    progress = Math.max(progress, done);
    return done >= 1 ? new Estimate(log / StrictMath.log(10), error, draws, reliable) : null;
  }

  @Override
  public double progress() {
    return progress;
  }
}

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
   * The weights are skewed, so a few dozen tend to miss the heavy ones, and with them both part of
   * the mean and most of the variance. This many are drawn where {@link #AMPLE_WORK} allows.
   */
  private static final int AMPLE_DRAWS = 600;

  private static final double AMPLE_WORK = 3e7;

  /** With more of the weight than this in one draw, the mean is far from normally distributed. */
  private static final double MOST_SHARE = 0.05;

  /** What rounding leaves of an estimate whose weights are all equal. */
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
   * The job that draws until the 95% interval is within a share of the estimate, or its budget
   * ends.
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

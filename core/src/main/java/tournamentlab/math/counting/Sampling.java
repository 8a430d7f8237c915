package tournamentlab.math.counting;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Loops;
import tournamentlab.result.OverBudgetException;
import tournamentlab.result.Sample;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.SeededRandom;
import tournamentlab.support.Words;

/**
 * Draws members of a class from a seed. With the same seed, a larger sample begins with the members
 * of a smaller one.
 */
public final class Sampling implements Job<Sample> {
  /** The most cells, over all its matrices, that one sample or download may have. */
  private static final double MOST_CELLS = 32e6;

  private static final int MOST_MATRICES = 100_000;

  private final Family family;
  private final int[] scores;
  private final int size;
  private final SamplingMethod method;
  private final SeededRandom random;
  private final ClassCache cache;
  private @Nullable Job<Sample> job;

  public Sampling(
      Family family, int[] scores, long seed, int size, SamplingMethod method, ClassCache cache) {
    Existence.require(family, scores);
    Limits.checkOrder(scores.length);
    checkSize(size, scores.length);
    this.family = family;
    this.scores = scores;
    this.size = size;
    this.method = method;
    this.random = new SeededRandom(seed);
    this.cache = cache;
  }

  /** Refuses a number of matrices that would not fit in memory. */
  public static void checkSize(int size, int order) {
    int most = (int) Math.min(MOST_MATRICES, MOST_CELLS / order / order);
    if (size < 0 || size > most) {
      throw new IllegalArgumentException(
          "The size must be from 0 to "
              + Words.number(most)
              + ", the limit for "
              + Words.count(order, "player")
              + ".");
    }
  }

  @Override
  public @Nullable Sample advance() {
    try {
      if (job == null) {
        job =
            method == SamplingMethod.WALK || (method == SamplingMethod.AUTO && hasWideBlock())
                ? walks()
                : cache.count(family, scores).then(this::exact);
      }
      return job.advance();
    } catch (OverBudgetException tooLarge) {
      if (method == SamplingMethod.EXACT) {
        throw tooLarge;
      }
      job = walks();
      return null;
    }
  }

  @Override
  public double progress() {
    return job == null ? 0 : job.progress();
  }

  /**
   * Whether the class has a wide block (see {@link Rule#narrow}). The automatic method samples such
   * a class by the walk even if it could be counted, because the members that a seed gives must
   * never change.
   */
  private boolean hasWideBlock() {
    return Block.split(family.symmetry(), Loops.workingScores(family, scores)).stream()
        .anyMatch(Block::wide);
  }

  private Job<Sample> exact(CountedClass counted) {
    return Job.each(size, unused -> counted.member(counted.size().randomBelow(random)))
        .map(members -> new Sample(members, true));
  }

  private Job<Sample> walks() {
    Matrix start = Construction.member(family, scores);
    return Job.each(
            size, unused -> new SwitchWalk(family, start, SwitchWalk.length(scores.length), random))
        .map(members -> new Sample(members, false));
  }
}

package tournamentlab.math.packing;

import tournamentlab.support.Ints;

/**
 * Looks for weights on the games that give an upper bound on the gain of every split. If no part
 * weighs less than its gain, then no split gains more than the sum of all the weights. The best
 * such weights are the dual solution of the {@link FractionalSplit}. That starts with the short
 * parts only, and each round adds parts that turn out to weigh less than their gain.
 */
final class WeightBound {
  /**
   * The weight that every game starts with: 2/3 of a unit, rounded up. A triangle gains 2 for its
   * three games and no part gains more per game, so no part weighs less than its gain.
   */
  private static final int EVEN_WEIGHT = (2 * LightParts.UNIT + 2) / 3;

  private static final int PASSES_A_ROUND = 25;
  private static final int MOST_ROUNDS = 30;
  private static final int CLOSE_ENOUGH = LightParts.UNIT / 20;
  private static final int NEW_PARTS_A_GAME = 30;

  private final GameGraph graph;
  private final Effort effort;
  private final Candidates candidates;
  private FractionalSplit fractional;
  private int[] weights;
  private int total;
  private int rounds;
  private boolean settled;

  WeightBound(GameGraph graph, Parts split, Effort effort) {
    this.graph = graph;
    this.effort = effort;
    this.weights = Ints.map(new int[graph.games], unused -> EVEN_WEIGHT);
    this.total = graph.games * EVEN_WEIGHT;
    Parts upToFourGames =
        new LightParts(graph, weights, effort)
            .upTo(4 * EVEN_WEIGHT - 2 * LightParts.UNIT, NEW_PARTS_A_GAME * graph.games)
            .parts();
    this.candidates = new Candidates(graph, effort).add(split).add(upToFourGames);
    this.fractional = FractionalSplit.of(candidates.incidence(), weights);
  }

  /** The best weights so far. None is negative, and no part at all has a negative excess. */
  int[] weights() {
    return weights;
  }

  /** Their sum. */
  int total() {
    return total;
  }

  /** Whether more rounds would do little. */
  boolean settled() {
    return settled;
  }

  void improve() {
    fractional.improve(PASSES_A_ROUND, false, effort);
    int[] trial = Ints.map(fractional.wholeWeights(), weight -> Math.max(0, weight));
    LightParts light = new LightParts(graph, trial, effort);
    LightParts.Listing tooLight = light.upTo(-1, NEW_PARTS_A_GAME * graph.games);
    fractional = fractional.widened(candidates.add(tooLight.parts()).incidence());
    int lightest = light.lightestCycle();
    if (tooLight.complete()) {
      offer(fractional.parts.mended(trial, 0));
    } else if (lightest > LightParts.UNIT) {
      // There are too many underweight parts to list and mend one by one. Instead all weights are
      // scaled up, until even the lightest cycle weighs as much as its gain of 2.
      offer(Ints.map(trial, weight -> (int) (2.0 * LightParts.UNIT * weight / lightest) + 1));
    }
    double gap =
        Math.abs(total - Ints.sum(trial)) + Math.abs(total - LightParts.UNIT * fractional.gain());
    settled = ++rounds == MOST_ROUNDS || gap < CLOSE_ENOUGH;
  }

  private void offer(int[] valid) {
    if (Ints.sum(valid) < total) {
      weights = valid;
      total = (int) Ints.sum(valid);
    }
  }
}

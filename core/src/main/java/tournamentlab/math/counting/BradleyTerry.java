package tournamentlab.math.counting;

import java.util.Arrays;

/**
 * Fits a strength to each entrant of a block. In the Bradley–Terry model, i beats j with chance
 * s(i) ÷ (s(i) + s(j)), and the strengths s are chosen so that each entrant expects about as many
 * wins as it needs. Of all chances that give those expected wins, these are the most even, which
 * makes them good odds to draw with. Only exactly rounded arithmetic is used, so that a seed draws
 * the same members everywhere.
 */
final class BradleyTerry {
  private static final double DAMPING = 0.8;

  /** The limit on a strength, chosen so that the product of two strengths still fits a double. */
  private static final double STRONGEST = 1e140;

  private BradleyTerry() {}

  /**
   * Improves the strengths by damped Newton steps, each entrant as if the others stood still. Equal
   * scores are treated together, so a step costs the square of the number of different scores.
   *
   * @param centreLosses the share of the entrants' games with a skew-Hankel centre that they win
   * @return for each entrant, the variance of its wins
   */
  static double[] fit(
      Rule rule, int[] ascending, double[] strengths, double centreLosses, int steps) {
    int m = ascending.length;
    int[] starts = new int[m + 1];
    double[] sizes = new double[m];
    double[] shared = new double[m];
    int groups = 0;
    for (int i = 0; i < m; i++) {
      if (i == 0 || ascending[i] > ascending[i - 1]) {
        starts[groups++] = i;
      }
      sizes[groups - 1]++;
      shared[groups - 1] += (strengths[i] - shared[groups - 1]) / sizes[groups - 1];
    }
    starts[groups] = m;
    boolean hankel = rule.hankel();
    double rounds = rule.rounds();
    double middle = (rule.meetings * (m - 1) + rule.ownGames) / 2.0;
    // The wins that the fit aims at are pulled a little towards the middle score. Otherwise a
    // player who must win every game would need an infinite strength, and one who must lose every
    // game a strength of 0. These amounts gave the most even weights in trials that ranged from
    // level scores to steep ones.
    double pull = rule.meetings == 1 ? Math.min(0.5, 0.2 + 0.45 * ascending[0] / middle) : 0.16;
    double[] expected = new double[groups];
    double[] variance = new double[groups];
    for (int step = 0; step < steps; step++) {
      for (int a = 0; a < groups; a++) {
        double own = shared[a] / (1 + shared[a]);
        double wins = rule.ownGames * own;
        double spread = rule.ownGames * own * (1 - own) + 1e-9;
        for (int b = 0; b < groups; b++) {
          double games = rounds * (a == b ? sizes[b] - 1 : sizes[b]);
          double chance = shared[a] / (shared[a] + shared[b]);
          // The mirror of a Hankel player has the reciprocal strength.
          double overMirror = hankel ? 1 - 1 / (1 + shared[a] * shared[b]) : 0;
          wins += games * (chance + overMirror);
          spread += games * (chance * (1 - chance) + overMirror * (1 - overMirror));
        }
        expected[a] = wins;
        variance[a] = spread;
      }
      for (int a = 0; a < groups; a++) {
        double score = ascending[starts[a]] - centreLosses;
        double change = DAMPING * (score + pull * (1 - score / middle) - expected[a]) / variance[a];
        change = Math.max(-1, Math.min(1, change));
        // (2 + change) ÷ (2 − change) approximates exp(change), which machines may round
        // differently.
        shared[a] =
            Math.max(1 / STRONGEST, Math.min(STRONGEST, shared[a] * (2 + change) / (2 - change)));
      }
    }
    double[] variances = new double[m];
    for (int a = 0; a < groups; a++) {
      Arrays.fill(strengths, starts[a], starts[a + 1], shared[a]);
      Arrays.fill(variances, starts[a], starts[a + 1], variance[a]);
    }
    return variances;
  }
}

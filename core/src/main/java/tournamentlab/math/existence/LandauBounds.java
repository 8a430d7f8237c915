package tournamentlab.math.existence;

/**
 * Landau's inequalities, in the one form that serves every family. Each two of the entrants
 * (players, or skew-Hankel mirror pairs) meet {@code rounds} times. Each entrant also has one extra
 * game, a loop or the game with the centre player, which exactly {@code spare} of them lose.
 */
record LandauBounds(int entrants, int rounds, int spare) {
  /** The fewest wins that k entrants can have in all. */
  double least(int k) {
    return rounds * (k * (k - 1.0) / 2) + Math.max(0, k - spare);
  }

  double total() {
    return least(entrants);
  }

  /**
   * The most by which the k lowest of these ascending scores fall short of their bound, over all k;
   * 0 if they never do.
   */
  double shortfall(int[] ascending) {
    double worst = 0;
    double sum = 0;
    for (int k = 1; k <= ascending.length; k++) {
      sum += ascending[k - 1];
      worst = Math.max(worst, least(k) - sum);
    }
    return worst;
  }

  /**
   * The most by which the k highest of these ascending scores exceed the wins that k entrants can
   * have, over all k; 0 if they never do.
   */
  double excess(int[] ascending) {
    double worst = 0;
    double sum = 0;
    for (int k = entrants - 1; k >= 0; k--) {
      sum += ascending[k];
      worst = Math.max(worst, sum - (total() - least(k)));
    }
    return worst;
  }
}

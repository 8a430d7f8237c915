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

  /** How far the lowest of these ascending scores fall short, at worst. */
  double shortfall(int[] ascending) {
    double worst = 0;
    double sum = 0;
    for (int k = 1; k <= ascending.length; k++) {
      sum += ascending[k - 1];
      worst = Math.max(worst, least(k) - sum);
    }
    return worst;
  }

  /** How far the highest of these ascending scores go over, at worst. */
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

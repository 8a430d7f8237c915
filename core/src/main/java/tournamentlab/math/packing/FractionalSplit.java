package tournamentlab.math.packing;

import java.util.Arrays;
import tournamentlab.support.IntList;

/**
 * Approximates the best split in which a part may be taken by a fraction, such as a half. This is a
 * linear programme, and its dual solution is a weight for each game. Both are found by the method
 * of multipliers, with one pass of coordinate descent for each update of the weights.
 *
 * <p>The result is only advice: a bound is taken from the weights only after they have been rounded
 * and checked. The arithmetic uses nothing but +, −, × and ÷, which every machine rounds alike.
 */
final class FractionalSplit {
  /** What it costs to cover a game too much or too little. */
  private static final double PENALTY = 0.12;

  /**
   * The share of a full update that the weights get after each pass. With full updates they can
   * circle round the answer without settling.
   */
  private static final double DAMPING = 0.5;

  /**
   * The limit on the size of a weight when it is turned into a whole number. If no split exists the
   * weights grow without end, and their sum must still fit an {@code int}.
   */
  private static final double HEAVIEST = 16;

  final Incidence parts;

  /** How much of each part is taken. */
  final double[] shares;

  private final double[] weights;

  private FractionalSplit(Incidence parts, double[] shares, double[] weights) {
    this.parts = parts;
    this.shares = shares;
    this.weights = weights;
  }

  /** A start with nothing taken, and these whole-number weights. */
  static FractionalSplit of(Incidence parts, int[] wholeWeights) {
    double[] weights = new double[wholeWeights.length];
    for (int game = 0; game < weights.length; game++) {
      weights[game] = (double) wholeWeights[game] / LightParts.UNIT;
    }
    return new FractionalSplit(parts, new double[parts.size], weights);
  }

  /**
   * The same split over a longer list of parts, which must begin with this split's parts. Nothing
   * is taken of the new parts yet.
   */
  FractionalSplit widened(Incidence more) {
    return new FractionalSplit(more, Arrays.copyOf(shares, more.size), weights);
  }

  /** A copy over just some of its parts. */
  FractionalSplit only(IntList kept) {
    double[] keptShares = new double[kept.size()];
    for (int at = 0; at < keptShares.length; at++) {
      keptShares[at] = shares[kept.get(at)];
    }
    double[] copy = new double[weights.length];
    System.arraycopy(weights, 0, copy, 0, copy.length);
    return new FractionalSplit(parts.only(kept), keptShares, copy);
  }

  /**
   * Moves towards the optimum.
   *
   * @param exact whether every game must be covered in full. If not, no weight goes below 0
   */
  void improve(int passes, boolean exact, Effort effort) {
    int[] starts = parts.starts;
    int[] games = parts.games;
    int[] gains = parts.gains;
    // A game's price is its weight, plus the penalty for how far it is over-covered.
    double[] prices = new double[weights.length];
    double[] uncovered = new double[weights.length];
    for (int game = 0; game < prices.length; game++) {
      prices[game] = weights[game] - PENALTY;
    }
    for (int part = 0; part < parts.size; part++) {
      for (int at = starts[part]; at < starts[part + 1] && shares[part] > 0; at++) {
        prices[games[at]] += PENALTY * shares[part];
      }
    }
    for (int pass = 0; pass < passes; pass++) {
      for (int game = 0; game < prices.length && !exact; game++) {
        double change = Math.max(-uncovered[game], -prices[game]);
        uncovered[game] += change;
        prices[game] += change;
      }
      for (int part = 0, start = 0; part < gains.length; part++) {
        int end = starts[part + 1];
        double profit = gains[part];
        for (int at = start; at < end; at++) {
          profit -= prices[games[at]];
        }
        double share = shares[part];
        if (profit > 0 || share > 0) {
          double next = share + profit / (PENALTY * (end - start));
          shares[part] = next > 0 ? next : 0;
          double change = PENALTY * (shares[part] - share);
          for (int at = start; at < end; at++) {
            prices[games[at]] += change;
          }
        }
        start = end;
      }
      for (int game = 0; game < prices.length; game++) {
        double change = DAMPING * (prices[game] - weights[game]);
        weights[game] += change;
        prices[game] += change;
      }
    }
    effort.spend(passes * (games.length + weights.length));
  }

  /** The weights in {@link LightParts#UNIT}s. */
  int[] wholeWeights() {
    int[] whole = new int[weights.length];
    for (int game = 0; game < whole.length; game++) {
      whole[game] =
          (int) (LightParts.UNIT * Math.max(-HEAVIEST, Math.min(HEAVIEST, weights[game])));
    }
    return whole;
  }

  double gain() {
    double gain = 0;
    for (int part = 0; part < shares.length; part++) {
      gain += shares[part] * parts.gains[part];
    }
    return gain;
  }
}

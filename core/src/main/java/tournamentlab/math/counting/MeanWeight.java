package tournamentlab.math.counting;

/** The running mean of positive weights that are given by their logarithms, and its error. */
final class MeanWeight {
  /** The sums are in units of the largest weight so far, whose logarithm this is. */
  private double largest = Double.NEGATIVE_INFINITY;

  private double sum;
  private double squares;
  private int count;

  void add(double logWeight) {
    count++;
    if (logWeight > largest) {
      double shrink = StrictMath.exp(largest - logWeight);
      sum *= shrink;
      squares *= shrink * shrink;
      largest = logWeight;
    }
    double weight = logWeight < 0 ? 0 : StrictMath.exp(logWeight - largest);
    sum += weight;
    squares += weight * weight;
  }

  /** The logarithm of the mean. If every draw died, all that is known is that there is a member. */
  double log() {
    return sum == 0 ? 0 : largest + StrictMath.log(sum / count);
  }

  /** The variance of the mean, divided by its square. */
  double relativeVariance() {
    return sum == 0 ? 1 : Math.max(0, count * squares / (sum * sum) - 1) / (count - 1);
  }

  /** The share of the total that the heaviest draw carries. */
  double heaviestShare() {
    return 1 / sum;
  }
}

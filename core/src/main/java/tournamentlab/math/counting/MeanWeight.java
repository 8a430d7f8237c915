package tournamentlab.math.counting;

/** The running mean of positive weights that are given by their logarithms, and its error. */
final class MeanWeight {
  /**
   * The logarithm of the largest weight so far. Each weight is divided by that largest weight
   * before it goes into the sums below.
   */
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

  /**
   * The logarithm of the mean. If every weight was 0, because no draw reached a member, the mean is
   * taken as 1: the class is known to have at least one member.
   */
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

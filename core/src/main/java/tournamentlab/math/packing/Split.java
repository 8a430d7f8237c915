package tournamentlab.math.packing;

import java.util.Collections;
import java.util.Comparator;
import tournamentlab.support.Job;

/**
 * The differing games, each in one part.
 *
 * @param mostGain it is proven that no split gains more
 */
public record Split(Parts parts, int mostGain) {
  /** Above this many games the weights cost too much, and only triangles are climbed on. */
  private static final int MOST_WEIGHED = 1_000;

  /** Most players that the weights' table of distances is made for. */
  private static final int MOST_VERTICES = 128;

  /**
   * With few games luck counts for much and a climb costs little, so the best of several is taken.
   */
  private static final int GAMES_FOR_TRIES = 900;

  private static final int MOST_TRIES = 8;

  /**
   * A job that splits a difference.
   *
   * @param climbs the steps of the climb on triangles
   * @param budget the work that a search may then do; 0 for none
   */
  public static Job<Split> of(Difference difference, int climbs, double budget) {
    int games = difference.games();
    boolean searched = budget > 0 && games <= MOST_WEIGHED && difference.vertices <= MOST_VERTICES;
    int tries = searched ? 1 : Math.min(MOST_TRIES, 1 + GAMES_FOR_TRIES / (games + 1));
    return Job.each(tries, seed -> climbed(difference, climbs, seed))
        .spanning(0, searched ? 0 : 1)
        .then(
            splits -> {
              Parts parts = Collections.max(splits, Comparator.comparingInt(Parts::totalGain));
              Split first = new Split(parts, 2 * games).bounded(2 * games / 3, difference);
              return searched && !first.proven()
                  ? new SplitSearch(difference, first, budget)
                  : Job.of(() -> first).spanning(1, 1);
            });
  }

  private static Job<Parts> climbed(Difference difference, int climbs, int seed) {
    Difference left = difference.copy();
    return new TriangleClimb(left, climbs, seed)
        .spanning(0, 0.8)
        .then(triangles -> new GreedySplit(left, triangles).spanning(0.8, 1));
  }

  boolean proven() {
    return parts.totalGain() == mostGain;
  }

  /** The split with a further bound on the gain, less what parity takes off that. */
  Split bounded(int bound, Difference difference) {
    int reachable = bound - (bound - parts.totalGain()) % difference.gainStep();
    return new Split(parts, Math.min(mostGain, reachable));
  }
}

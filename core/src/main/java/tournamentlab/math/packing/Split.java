package tournamentlab.math.packing;

import java.util.Collections;
import java.util.Comparator;
import tournamentlab.support.Job;

/**
 * A division of the differing games into parts, with each game in exactly one part.
 *
 * @param mostGain a proven upper bound on the gain of any split of these games
 */
public record Split(Parts parts, int mostGain) {
  /**
   * With more games than this, finding weights for them costs too much. The search is then skipped,
   * and only the climb on triangles improves the split.
   */
  private static final int MOST_WEIGHED = 1_000;

  /**
   * The most vertices for which the search is run, since it needs a table of the distances between
   * all of them.
   */
  private static final int MOST_VERTICES = 128;

  /**
   * Sets how many climbs are tried when no search follows: 1 + this ÷ (games + 1), up to {@link
   * #MOST_TRIES}. With few games a climb costs little and its result depends much on luck, so the
   * best of several is taken.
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

  /**
   * The same split with {@code bound} as its upper bound, unless it has a lower one already. The
   * bound is first lowered by 1 if no split can have a gain of its parity (see {@link
   * Difference#gainStep}).
   */
  Split bounded(int bound, Difference difference) {
    int reachable = bound - (bound - parts.totalGain()) % difference.gainStep();
    return new Split(parts, Math.min(mostGain, reachable));
  }
}

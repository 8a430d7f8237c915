package tournamentlab.math.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Names;
import tournamentlab.support.Natural;

/** Every feasible vector of a family and a small order, up to relabelling, with its class size. */
public final class ScoreVectors {
  public static final int LARGEST_ORDER = 10;

  /** One vector of the list. */
  public record Entry(int[] scores, Natural size) {}

  private final Family family;
  private final int n;
  private final List<int[]> found = new ArrayList<>();

  private ScoreVectors(Family family, int n) {
    this.family = family;
    this.n = n;
  }

  /**
   * Lists and counts them. A relabelling must keep mirror pairs together, so each vector has its
   * pairs in ascending order, with the lower score of a pair first.
   */
  public static Job<List<Entry>> of(Family family, int order) {
    if (order < 1 || order > LARGEST_ORDER) {
      throw new IllegalArgumentException("Score vectors are listed for 1 to 10 players.");
    }
    ScoreVectors vectors = new ScoreVectors(family, order);
    vectors.extend(new int[order], 0, 0);
    Tables tables = new Tables();
    return Job.each(
        vectors.found.size(),
        i -> {
          int[] scores = vectors.found.get(i);
          return CountedClass.count(family, scores, tables)
              .map(counted -> new Entry(scores, counted.size()));
        });
  }

  /**
   * Tries every way to fill in the scores from {@code place} on, and records the feasible vectors.
   * Under a mirror symmetry it fills a pair at a time, from the outside inwards, and codes a pair
   * as lower score · (n + 1) + higher score; otherwise the code is just the score. The codes never
   * descend, so each vector is listed in only one order.
   */
  private void extend(int[] scores, int place, int leastCode) {
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    int mirror = n - 1 - place;
    if (mirrored ? place > mirror : place == n) {
      if (Existence.holds(family, scores)) {
        found.add(scores.clone());
      }
    } else if (!mirrored || place == mirror) {
      for (int score = mirrored ? 0 : leastCode; score <= n; score++) {
        scores[place] = score;
        if (mirrored || couldGoOn(scores, place + 1)) {
          extend(scores, place + 1, score);
        }
      }
    } else {
      for (int code = leastCode; code < (n + 1) * (n + 1); code++) {
        scores[place] = code / (n + 1);
        scores[mirror] = code % (n + 1);
        if (scores[place] <= scores[mirror]
            && new Existence(family, scores, Names.NONE).mirrorFault(place) == null) {
          extend(scores, place + 1, code);
        }
      }
    }
  }

  /**
   * Whether the first k scores of an ascending vector are worth continuing. They are not if their
   * sum is below Landau's bound, or if the total would be too high even with every later score
   * equal to the k-th.
   */
  private boolean couldGoOn(int[] scores, int k) {
    double sum = Ints.sum(Arrays.copyOf(scores, k));
    return 2 * sum >= k * (k - 1)
        && 2 * (sum + (n - k) * scores[k - 1]) <= n * (n + (family.hasLoops() ? 1 : -1));
  }
}

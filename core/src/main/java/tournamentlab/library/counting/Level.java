package tournamentlab.library.counting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Natural;

/**
 * The counting recurrence at one number of entrants. A pivot plays all of them and leaves; only the
 * multiset of their remaining scores matters, so the results are tried by how many of each score
 * win none, one or two of their games with it, weighted by binomials.
 *
 * <p>A multiset is keyed by its lattice path: the i-th lowest score s sets bit i + s + 1, and bit 0
 * is always set. Recursion goes no deeper than {@link Rule#largest} levels of as many scores.
 */
final class Level {
  /** Scores are stored this far up in {@link #settled}, so that negative ones need no test. */
  private static final int LAG = 3;

  private static final int SCORES = 48;

  /** A limb times weights that sum to more than this would not be exact in a double. */
  private static final double MOST_WEIGHT = 1 << 28;

  private static final int[] LOW_BITS = Ints.map(Ints.range(65), n -> n >= 32 ? -1 : (1 << n) - 1);
  private static final int[] HIGH_BITS =
      Ints.map(Ints.range(65), n -> n <= 32 ? 0 : -1 >>> (64 - n));
  private static final double[] CHOOSE = pascal();

  private final Rule rule;
  private final int entrants;
  private final @Nullable Level below;
  private final Budget budget;
  private final CountTable table;
  private final int boundFactor;

  /** By score, the entrants that have yet to play the pivot, and those that have. */
  private final int[] waiting = new int[SCORES];

  private final int[] settled = new int[SCORES];
  private final double[] columns;
  private int meetings;
  private int ownGames;
  private int steps;
  private double weights;
  private boolean paused;

  /** The level with one more entrant than {@code below}, or with none if that is null. */
  Level(Rule rule, @Nullable Level below, Budget budget) {
    this.rule = rule;
    this.entrants = below == null ? 0 : below.entrants + 1;
    this.below = below;
    this.budget = budget;
    this.table = new CountTable(limbsFor(entrants));
    this.columns = new double[limbsFor(entrants + 1)];
    this.boundFactor = rule.hankel() ? 1 : rule.meetings;
    if (below == null) {
      table.put(1, 0, new double[] {1});
    }
  }

  private int limbsFor(int count) {
    return rule.games(count) / Natural.LIMB_BITS + 1;
  }

  private static double[] pascal() {
    double[] choose = new double[32 * 32];
    for (int n = 0; n < 32; n++) {
      choose[32 * n] = 1;
      for (int k = 1; k <= n; k++) {
        choose[32 * n + k] = choose[32 * (n - 1) + k - 1] + choose[32 * (n - 1) + k];
      }
    }
    return choose;
  }

  /**
   * The ways to finish a block from the middle of a pivot's turn; null if the budget paused the
   * work, which a second call takes up again.
   *
   * @param scores what each of this level's entrants still needs
   * @param played how many of them, from the first on, have played the pivot already
   * @param need the wins that the pivot still needs
   * @param games the pivot's games with each entrant
   * @param ownGamesLeft the pivot's open games that involve no entrant
   */
  @Nullable Natural ways(int[] scores, int played, int need, int games, int ownGamesLeft) {
    reset(games, ownGamesLeft);
    for (int i = 0; i < entrants; i++) {
      if (i >= played) {
        waiting[scores[i]]++;
        continue;
      }
      int score =
          rule.hankel() ? Math.min(scores[i], rule.pairSum(entrants) - scores[i]) : scores[i];
      if (score < 0) {
        return Natural.ZERO;
      }
      settled[score + LAG]++;
    }
    return sum(need, entrants - played) ? Natural.ofColumns(columns) : null;
  }

  private void reset(int games, int ownGamesLeft) {
    meetings = games;
    ownGames = ownGamesLeft;
    for (int score = 0; score < SCORES; score++) {
      waiting[score] = 0;
      settled[score] = 0;
    }
  }

  /** Leaves the count in {@link #columns}. Returns false if the budget paused it. */
  private boolean sum(int need, int left) {
    Arrays.fill(columns, 0);
    steps = 0;
    weights = 0;
    paused = false;
    spread(0, need, left, 0, 0, 0, 0, 0, 0, 1, 0, 1);
    if (weights > MOST_WEIGHT) {
      throw Budget.exceeded();
    }
    return !paused;
  }

  /**
   * Tries every result for the waiting entrants from a score up. The state is in parameters because
   * this is the hot loop of counting.
   *
   * @param left the entrants still waiting
   * @param split the Hankel pairs so far that leave the pivot a choice of 0 or 2 wins
   * @param ready how many entrants end at {@code score} − 3; {@code next} and {@code last} count
   *     those known so far to end at the two scores above that
   * @param placed the entrants in the key so far, whose scores add up to {@code total}
   */
  private void spread(
      int score,
      int need,
      int left,
      int split,
      int ready,
      int next,
      int last,
      int placed,
      int total,
      int low,
      int high,
      double weight) {
    while (true) {
      int count = ready + settled[score];
      if (count > 0) {
        int bit = placed + score - LAG + 1;
        placed += count;
        total += count * (score - LAG);
        if (2 * total < boundFactor * placed * (placed - 1)) {
          return;
        }
        low |= LOW_BITS[bit + count] ^ LOW_BITS[bit];
        high |= HIGH_BITS[bit + count] ^ HIGH_BITS[bit];
      }
      if (placed == entrants) {
        add(low, high, weight * lastWins(need, split));
        return;
      }
      if (waiting[score] > 0) {
        break;
      }
      ready = next;
      next = last;
      last = 0;
      score++;
    }
    int group = waiting[score];
    left -= group;
    if (meetings == 1) {
      for (int beaten = Math.max(0, need - left);
          beaten <= group && beaten <= need && !paused;
          beaten++) {
        spread(
            score + 1,
            need - beaten,
            left,
            0,
            next,
            last + group - beaten,
            beaten,
            placed,
            total,
            low,
            high,
            weight * CHOOSE[32 * group + beaten]);
      }
      return;
    }
    boolean hankel = rule.hankel();
    // A Hankel pair whose lower score passes the middle is now given by its other score.
    int reflected =
        hankel && 2 * score > rule.pairSum(entrants) ? 2 * score - rule.pairSum(entrants) : 0;
    for (int one = 0; one <= group; one++) {
      for (int none = 0; one + none <= group && !paused; none++) {
        int two = group - one - none;
        int stillNeeded = need - (hankel ? two + none : one + 2 * none);
        int splits = hankel ? split + one : 0;
        if (stillNeeded >= 0 && stillNeeded <= 2 * (left + splits) + ownGames) {
          double ways =
              CHOOSE[32 * group + one]
                  * CHOOSE[32 * (group - one) + none]
                  * (hankel ? 1 : 1 << one);
          spread(
              score + 1,
              stillNeeded,
              left,
              splits,
              next + two + (reflected == 2 ? none : 0),
              last + one + (reflected == 1 ? none : 0),
              reflected == 0 ? none : 0,
              placed,
              total,
              low,
              high,
              weight * ways);
        }
      }
    }
  }

  /** The ways for the pivot to get its last wins from its own games and from split Hankel pairs. */
  private double lastWins(int need, int split) {
    double ways = 0;
    for (int own = need & 1; own <= ownGames && own <= need; own += 2) {
      int pairs = (need - own) >> 1;
      ways += pairs > split ? 0 : CHOOSE[32 * ownGames + own] * CHOOSE[32 * split + pairs];
    }
    return ways;
  }

  private void add(int low, int high, double weight) {
    if (weight == 0) {
      return;
    }
    int at = table.find(low, high);
    if (table.slots[at] == 0) {
      at = count(low, high);
      if (at < 0) {
        paused = true;
        return;
      }
    }
    int[] slots = table.slots;
    for (int limb = table.limbs - 1; limb >= 0; limb--) {
      columns[limb] += weight * slots[at + 2 + limb];
    }
    weights += weight;
    steps++;
  }

  /**
   * Counts a new multiset, with its lowest score as the pivot. Returns its place, or −1 on a pause.
   */
  private int count(int low, int high) {
    if (below == null || budget.shouldPause()) {
      return -1;
    }
    below.reset(rule.meetings, rule.ownGames);
    int pivot = 0;
    for (int bit = 1, seen = 0; seen < entrants; bit++) {
      if ((((bit < 32 ? low : high) >> bit) & 1) != 0) {
        if (seen == 0) {
          pivot = bit - 1;
        } else {
          below.waiting[bit - 1 - seen]++;
        }
        seen++;
      }
    }
    if (!below.sum(pivot, entrants - 1)) {
      return -1;
    }
    int words = table.slots.length;
    int at = table.put(low, high, below.columns);
    budget.charge(below.steps, 4 * (table.slots.length - words));
    return at;
  }
}

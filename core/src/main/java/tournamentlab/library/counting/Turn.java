package tournamentlab.library.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Natural;

/**
 * One step of the counting recurrence: a pivot plays all of a level's entrants and leaves. Only the
 * multiset of their remaining scores matters, so the results are tried by groups of equal scores,
 * weighted by binomials.
 *
 * <p>In the <em>plain</em> result every entrant wins one game. Any other differs from it by
 * entrants who end one score <em>up</em>, having won none, or one <em>down</em>, having won two.
 * Each such change moves one or two steps of the lattice path that is the multiset's key, so a
 * result costs the same however many entrants there are.
 */
final class Turn {
  /** Scores are stored this far up in {@link #atMost}, so that negative ones need no test. */
  private static final int LAG = 2;

  /** A limb times weights that sum to more than this would not be exact in a double. */
  private static final double MOST_WEIGHT = 1 << 28;

  /** The most scores that the deferred results of one turn may hold. */
  private static final int MOST_DEFERRED = 500_000;

  private static final int BATCH = 64;
  private static final int LARGEST_CACHED = 200_000;
  private static final int ROW = Binomials.ROW;

  /** Under TeaVM, every read of a static table would test whether its class is initialised. */
  private final double[] choose = Binomials.CHOOSE;

  private final Level level;
  private final CountTable table;
  private final boolean hankel;
  private final int entrants;

  /** By score, how many entrants end at or below it in the result that is being tried. */
  private final int[] atMost;

  /** The groups of entrants that have yet to play the pivot: their scores and their sizes. */
  private final int[] scores;

  private final int[] sizes;

  /** By group, the bounds on ups less downs so far within which the turn can be finished. */
  private final int[] leastNet;

  private final int[] mostNet;

  /** By group, the least net at which it and all later ones can be left plain. */
  private final int[] plainNet;

  /** Kept for reuse, since a browser takes longer to make an array than to count a small state. */
  private final int[] reached;

  /**
   * A wide level counts its results after trying them all, since hundreds of levels that were each
   * in the middle of {@link #vary} would overflow the stack.
   */
  private final List<int[]> deferred = new ArrayList<>();

  private final IntList deferredWeights = new IntList();

  /**
   * A narrow level gathers its results, as the halves of a key and a weight, to look them up
   * together.
   */
  private final int[] gathered = new int[3 * BATCH + 1];

  private int gatheredEnd;

  private final double[] columns;
  private int groups;
  private int games;
  private int ownGames;

  /**
   * The net that gives the pivot its wins; for Hankel pairs, the waiting entrants less those wins.
   */
  private int target;

  private int steps;
  private double weights;

  Turn(Level level) {
    this.level = level;
    this.table = level.table;
    this.hankel = level.rule.hankel();
    this.entrants = level.entrants;
    this.atMost = new int[level.rule.rounds() * entrants + 3 * LAG];
    this.scores = new int[entrants];
    this.sizes = new int[entrants];
    this.leastNet = new int[entrants];
    this.mostNet = new int[entrants];
    this.plainNet = new int[entrants + 1];
    this.reached = new int[entrants];
    this.columns = new double[level.rule.games(entrants + 1) / Natural.LIMB_BITS + 1];
  }

  /** How many results the last call of {@link #ways} added up. */
  int steps() {
    return steps;
  }

  /**
   * The ways to finish a block from the middle of a pivot's turn.
   *
   * @param needs at its end, what each entrant still needs; ascending, for those yet to play
   * @param played how many of them, from the first on, have played the pivot already
   * @param need the wins that the pivot still needs
   * @param meetings the pivot's games with each entrant
   * @param ownGamesLeft the pivot's open games that involve no entrant
   */
  Natural ways(int[] needs, int played, int need, int meetings, int ownGamesLeft) {
    int waiting = entrants - played;
    games = meetings;
    ownGames = ownGamesLeft;
    target = hankel ? waiting - need : need - (games - 1) * waiting;
    steps = 0;
    weights = 0;
    gatheredEnd = 0;
    deferred.clear();
    deferredWeights.truncate(0);
    Arrays.fill(columns, 0);
    if (need < 0 || !groupEntrants(needs, played)) {
      return Natural.ZERO;
    }
    boundNets();
    writeResult(reached);
    double weight = 1;
    for (int i = 0; i < waiting && !hankel; i++) {
      weight *= games;
    }
    vary(
        0,
        0,
        hankel || games == 1 ? need : entrants,
        CountTable.half(reached, 0),
        CountTable.half(reached, 1),
        weight);
    addGathered();
    for (int i = 0; i < deferred.size(); i++) {
      add(level.size(deferred.get(i)), deferredWeights.get(i));
    }
    deferred.clear();
    if (weights > MOST_WEIGHT) {
      throw Budget.exceeded();
    }
    return Natural.ofColumns(columns);
  }

  /** Sets up the plain result. Returns false if an entrant that has played has too many wins. */
  private boolean groupEntrants(int[] needs, int played) {
    Arrays.fill(atMost, 0);
    groups = 0;
    for (int i = 0; i < entrants; i++) {
      int score = needs[needs.length - entrants + i];
      if (i < played) {
        score = hankel ? Math.min(score, level.rule.pairSum(entrants) - score) : score;
        if (score < 0) {
          return false;
        }
      } else {
        if (groups == 0 || scores[groups - 1] != score) {
          scores[groups] = score;
          sizes[groups++] = 0;
        }
        sizes[groups - 1]++;
        score--;
      }
      atMost[score + LAG]++;
    }
    for (int at = 1; at < atMost.length; at++) {
      atMost[at] += atMost[at - 1];
    }
    return true;
  }

  /**
   * Landau's inequalities for the waiting entrants. It is enough to test them in the present order:
   * a set that breaks one still does with any lower entrant added.
   */
  private void boundNets() {
    int rounds = level.rule.rounds();
    for (int group = 0, k = 0, lack = 0; group < groups; group++) {
      int size = sizes[group];
      lack += rounds * (size * k + size * (size - 1) / 2) - size * (scores[group] - 1);
      k += size;
      leastNet[group] = lack;
    }
    int least = hankel ? -entrants : target;
    int most = hankel ? entrants : target;
    plainNet[groups] = least;
    for (int group = groups - 1; group >= 0; group--) {
      plainNet[group] = Math.max(plainNet[group + 1], leastNet[group]);
      leastNet[group] = Math.max(least, leastNet[group]);
      mostNet[group] = most;
      least = leastNet[group] - sizes[group];
      most += (games - 1) * sizes[group];
    }
  }

  /**
   * Takes in the result in hand, and all that differ from it in the groups from {@code from} on.
   * The state is in parameters because this is the hot loop of counting.
   *
   * @param spare how many more entrants may go up or down
   */
  private void vary(int from, int net, int spare, int low, int high, double weight) {
    if (net >= plainNet[from] && (hankel || net == target)) {
      reach(low, high, hankel ? weight * lastWins(spare, target + spare) : weight);
    }
    int[] ends = atMost;
    for (int group = from; group < groups && spare > 0; group++) {
      int size = sizes[group];
      int at = scores[group] - 1 + LAG;
      int below = ends[at - 1];
      int upTo = ends[at];
      // A Hankel pair whose lower score passes the middle is now given by its other score.
      int reflected = hankel ? 2 * scores[group] - level.rule.pairSum(entrants) : 0;
      for (int changed = Math.min(size, spare); changed > 0; changed--) {
        for (int twos = games == 1 ? 0 : changed; twos >= 0; twos--) {
          int ups = reflected > 0 ? 0 : changed - twos;
          int downs = reflected == 2 ? changed : twos;
          int after = net + ups - downs;
          if (after >= leastNet[group] && after <= mostNet[group]) {
            ends[at - 1] = below + downs;
            ends[at] = upTo - ups;
            int first = below + at - 1;
            int second = upTo + at;
            double ways = choose[ROW * size + changed] * choose[ROW * changed + twos];
            vary(
                group + 1,
                after,
                spare - changed,
                low ^ lowBit(first) ^ lowBit(first + downs) ^ lowBit(second) ^ lowBit(second - ups),
                high
                    ^ lowBit(first - 32)
                    ^ lowBit(first + downs - 32)
                    ^ lowBit(second - 32)
                    ^ lowBit(second - ups - 32),
                hankel || games == 1 ? weight * ways : weight * ways / (1 << changed));
          }
        }
      }
      ends[at - 1] = below;
      ends[at] = upTo;
      if (net < leastNet[group] || net > mostNet[group]) {
        return;
      }
    }
  }

  private static int lowBit(int position) {
    return position >> 5 == 0 ? 1 << position : 0;
  }

  /**
   * The ways for a Hankel pivot to get its last wins: from its own games, and 0 or 2 from each
   * plain pair.
   */
  private double lastWins(int need, int plain) {
    return (need & 1) == 1
        ? ownGames * choose[ROW * plain + (need >> 1)]
        : choose[ROW * (plain + (ownGames >> 1)) + (need >> 1)];
  }

  /** Adds the result in hand, whose key has these halves if the level is narrow. */
  private void reach(int low, int high, double weight) {
    if (weight == 0) {
      return;
    }
    weights += weight;
    steps++;
    int whole = (int) (weight < MOST_WEIGHT ? weight : MOST_WEIGHT);
    if (level.wide) {
      defer(whole);
      return;
    }
    gathered[gatheredEnd] = low;
    gathered[gatheredEnd + 1] = high;
    gathered[gatheredEnd + 2] = whole;
    gatheredEnd += 3;
    if (gatheredEnd == 3 * BATCH) {
      addGathered();
    }
  }

  private void addGathered() {
    int[] results = gathered;
    int end = gatheredEnd;
    // A large table is far from the processor. Reads that wait on nothing are fetched side by side,
    // and the sum is kept only so that they are not optimised away.
    int touched = 0;
    for (int i = 0; i < end && table.slots.length > LARGEST_CACHED; i += 3) {
      touched += table.slots[table.home(results[i], results[i + 1]) * (2 + table.limbs) + 1];
    }
    results[3 * BATCH] = touched;
    for (int i = 0; i < end; i += 3) {
      int at = table.find(results[i], results[i + 1]);
      int[] slots = table.slots;
      double weight = results[i + 2];
      if (slots[at] != 0) {
        double[] sums = columns;
        for (int limb = table.limbs - 1; limb >= 0; limb--) {
          sums[limb] += weight * slots[at + 2 + limb];
        }
      } else {
        CountTable.decode(results[i], results[i + 1], reached);
        add(feasible(reached) ? level.size(reached) : Natural.ZERO, weight);
      }
    }
    gatheredEnd = 0;
  }

  private void defer(int weight) {
    int[] ascending = new int[entrants];
    writeResult(ascending);
    if (steps * entrants > MOST_DEFERRED) {
      throw Budget.exceeded();
    } else if (feasible(ascending)) {
      deferred.add(ascending);
      deferredWeights.add(weight);
    }
  }

  /** Entrants that had played already were left out of the bounds, so a result can still fail. */
  private boolean feasible(int[] ascending) {
    int slack = 0;
    for (int k = 0, rounds = level.rule.rounds(); k < entrants && slack >= 0; k++) {
      slack += ascending[k] - rounds * k;
    }
    return slack >= 0;
  }

  private void writeResult(int[] ascending) {
    for (int at = 0, placed = 0; placed < entrants; at++) {
      while (placed < atMost[at]) {
        ascending[placed++] = at - LAG;
      }
    }
  }

  private void add(Natural count, double weight) {
    for (int limb = 0; limb < count.limbCount(); limb++) {
      columns[limb] += weight * count.limb(limb);
    }
  }
}

package tournamentlab.math.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.support.Natural;

/**
 * The sum, over the outcomes of a turn, of a weight times the ways to finish from that outcome.
 * Looking those ways up takes most of the time of counting, so this class is written for speed.
 */
final class OutcomeSum {
  /**
   * The most that the weights of one turn may add up to. Beyond this, a sum of limbs times weights
   * would not be exact in a double.
   */
  private static final double MOST_WEIGHT = 1 << 28;

  /** The most scores that the deferred outcomes of one turn may hold. */
  private static final int MOST_DEFERRED = 500_000;

  private static final int BATCH = 64;

  /** A table with more slots than this does not fit in the processor's cache. */
  private static final int LARGEST_CACHED = 200_000;

  private record Deferred(int[] ascending, int weight) {}

  private final Level level;
  private final CountTable table;

  /**
   * The sum so far. Column i adds up limb i of every count times its weight, and the carries
   * between columns are made only at the end.
   */
  private final double[] columns;

  /**
   * The outcomes of a wide level, which are counted only after the turn has tried them all.
   * Counting each at once would leave hundreds of levels in the middle of their own recursive
   * turns, which would overflow the stack.
   */
  private final List<Deferred> deferred = new ArrayList<>();

  /**
   * The outcomes of a narrow level that are waiting to be looked up together. Each takes three
   * entries: the two halves of its key, and its weight.
   */
  private final int[] batch = new int[3 * BATCH + 1];

  private int batchEnd;

  /** Kept for reuse, since a browser takes longer to make an array than to count a small state. */
  private final int[] decoded;

  private int terms;
  private double weights;

  OutcomeSum(Level level) {
    this.level = level;
    this.table = level.table;
    this.decoded = new int[level.entrants];
    this.columns = new double[level.rule.games(level.entrants + 1) / Natural.LIMB_BITS + 1];
  }

  void clear() {
    terms = 0;
    weights = 0;
    batchEnd = 0;
    deferred.clear();
    Arrays.fill(columns, 0);
  }

  /** How many outcomes have been added. */
  int terms() {
    return terms;
  }

  /** Adds the outcome as it stands now. */
  void add(Outcome outcome, double weight) {
    if (weight == 0) {
      return;
    }
    weights += weight;
    terms++;
    int whole = (int) (weight < MOST_WEIGHT ? weight : MOST_WEIGHT);
    if (level.wide) {
      defer(outcome.ascending(), whole);
      return;
    }
    batch[batchEnd] = outcome.low;
    batch[batchEnd + 1] = outcome.high;
    batch[batchEnd + 2] = whole;
    batchEnd += 3;
    if (batchEnd == 3 * BATCH) {
      addBatch();
    }
  }

  Natural total() {
    addBatch();
    for (int i = 0; i < deferred.size(); i++) {
      addCount(level.size(deferred.get(i).ascending()), deferred.get(i).weight());
    }
    deferred.clear();
    if (weights > MOST_WEIGHT) {
      throw Budget.exceeded();
    }
    return Natural.ofColumns(columns);
  }

  private void defer(int[] ascending, int weight) {
    if (terms * level.entrants > MOST_DEFERRED) {
      throw Budget.exceeded();
    } else if (feasible(ascending)) {
      deferred.add(new Deferred(Arrays.copyOf(ascending, ascending.length), weight));
    }
  }

  private void addBatch() {
    prefetch();
    int[] outcomes = batch;
    for (int i = 0, end = batchEnd; i < end; i += 3) {
      int at = table.find(outcomes[i], outcomes[i + 1]);
      int[] slots = table.slots;
      double weight = outcomes[i + 2];
      if (slots[at] != 0) {
        double[] sums = columns;
        for (int limb = table.limbs - 1; limb >= 0; limb--) {
          sums[limb] += weight * slots[at + 2 + limb];
        }
      } else {
        CountTable.decode(outcomes[i], outcomes[i + 1], decoded);
        addCount(feasible(decoded) ? level.size(decoded) : Natural.ZERO, weight);
      }
    }
    batchEnd = 0;
  }

  /**
   * Reads the batch's slots of a large table, to bring them into the cache. These reads do not wait
   * on each other, so the processor fetches them side by side. Their sum is stored only so that a
   * compiler does not drop them.
   */
  private void prefetch() {
    int[] outcomes = batch;
    int touched = 0;
    for (int i = 0, end = batchEnd; i < end && table.slots.length > LARGEST_CACHED; i += 3) {
      touched += table.slots[table.home(outcomes[i], outcomes[i + 1]) * (2 + table.limbs) + 1];
    }
    outcomes[3 * BATCH] = touched;
  }

  /**
   * Whether the scores satisfy Landau's inequalities. A turn tests them only for the entrants that
   * have yet to play the pivot, so an outcome as a whole can still break them.
   */
  private boolean feasible(int[] ascending) {
    int slack = 0;
    for (int k = 0, rounds = level.rule.rounds(); k < ascending.length && slack >= 0; k++) {
      slack += ascending[k] - rounds * k;
    }
    return slack >= 0;
  }

  private void addCount(Natural count, double weight) {
    for (int limb = 0; limb < count.limbCount(); limb++) {
      columns[limb] += weight * count.limb(limb);
    }
  }
}

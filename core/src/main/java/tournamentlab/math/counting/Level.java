package tournamentlab.math.counting;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

/** Remembers the counts that the recurrence has found for one number of entrants. */
final class Level {
  final Rule rule;
  final int entrants;

  /** Whether the multisets are too long for a 64-bit key. */
  final boolean wide;

  final CountTable table;

  /** A pivot's turn against this level's entrants. */
  final Turn turn;

  private final @Nullable Level below;
  private final Tables tables;

  /**
   * Room for the converse of a state. The array is reused, because a browser takes longer to make
   * an array than to count a small state.
   */
  private final int[] converse;

  /** The level with one more entrant than {@code below}, or with none if that is null. */
  Level(Rule rule, @Nullable Level below, Tables tables) {
    this.rule = rule;
    this.entrants = below == null ? 0 : below.entrants + 1;
    this.below = below;
    this.tables = tables;
    this.wide = entrants > rule.narrow;
    this.table = new CountTable(wide);
    this.converse = new int[entrants];
    this.turn = new Turn(this);
    if (below == null) {
      table.put(converse, Natural.ONE);
    }
  }

  /**
   * The number of ways in which this level's entrants can play their games so that they get these
   * scores, which must be feasible.
   */
  Natural size(int[] ascending) {
    Natural size = table.get(ascending);
    if (size == null) {
      tables.budget.pauseIfDue();
      size = tables.shortcuts() ? byShortcut(ascending) : null;
      int steps = 1;
      if (size == null) {
        Turn first = Objects.requireNonNull(below).turn;
        size = first.ways(ascending, 0, ascending[0], rule.meetings, rule.ownGames);
        steps = first.steps();
      }
      // In a wide level a step takes time in proportion to the number of entrants, so it is charged
      // once for each of them.
      tables.budget.charge(wide ? steps * entrants : steps, table.put(ascending, size));
    }
    return size;
  }

  /**
   * Finds the count from other multisets, or returns null if neither of two shortcuts applies. In a
   * wide level, scores with a tight inequality split into two smaller multisets whose counts
   * multiply. And a multiset has the same count as its converse, which may be quicker to count.
   */
  private @Nullable Natural byShortcut(int[] ascending) {
    int rounds = rule.rounds();
    for (int k = 1, sum = 0; k < entrants && wide; k++) {
      sum += ascending[k - 1];
      if (2 * sum == rounds * k * (k - 1)) {
        int forced = rounds * k;
        int[] upper = Ints.map(Arrays.copyOfRange(ascending, k, entrants), score -> score - forced);
        return tables
            .level(rule.hankel() ? Rule.ROUND_ROBIN : rule, k)
            .size(Arrays.copyOf(ascending, k))
            .times(tables.level(rule, entrants - k).size(upper));
      }
    }
    // Reversing every game keeps the count, and a pivot with fewer wins has fewer results to try.
    int most = rounds * (entrants - 1);
    int at = 0;
    while (at < entrants && ascending[at] == most - ascending[entrants - 1 - at]) {
      at++;
    }
    if (rule.hankel() || at == entrants || ascending[at] < most - ascending[entrants - 1 - at]) {
      return null;
    }
    for (int i = 0; i < entrants; i++) {
      converse[i] = most - ascending[entrants - 1 - i];
    }
    return size(converse);
  }
}

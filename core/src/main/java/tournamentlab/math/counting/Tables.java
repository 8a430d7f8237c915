package tournamentlab.math.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The counts that the recurrence has found so far, in one {@link Level} for each rule and number of
 * entrants. A class is counted one strong block at a time, and blocks meet many of the same smaller
 * states, so they use one set of tables. The limits on memory and work apply to that set as a
 * whole.
 */
final class Tables {
  final Budget budget = new Budget();
  private final Map<Rule, List<Level>> levels = new HashMap<>();
  private int[] blockScores = new int[0];
  private final int mostBytesKept;
  private boolean shortcuts = true;

  Tables() {
    this(16 * 1024 * 1024);
  }

  /**
   * Tables that are emptied before a new block if they hold more than this many bytes. What earlier
   * blocks left behind could otherwise push a block that fits by itself over the limit on memory.
   */
  Tables(int mostBytesKept) {
    this.mostBytesKept = mostBytesKept;
  }

  /** Gets ready to count a block. Counts that are thrown away here are found again when needed. */
  void start(Block block) {
    if (!Arrays.equals(block.scores(), blockScores) && budget.bytes() > mostBytesKept) {
      levels.clear();
      budget.releaseBytes();
    }
    blockScores = block.scores();
    budget.startBlock(block.rule(), blockScores.length);
    // Shortcuts save steps, and so could bring a block that is over the budget under it. The "auto"
    // method would then sample it exactly instead of by the walk, and a released seed would give
    // other members. So they are used only where that cannot happen: for blocks that are counted
    // however long it takes, and for wide ones, which "auto" samples by the walk in any case.
    shortcuts = blockScores.length <= block.rule().promised || block.wide();
  }

  /** Whether {@link Level} may count a state by splitting it, or by reversing its games. */
  boolean shortcuts() {
    return shortcuts;
  }

  Level level(Rule rule, int entrants) {
    List<Level> chain = levels.computeIfAbsent(rule, unused -> new ArrayList<>());
    while (chain.size() <= entrants) {
      chain.add(new Level(rule, chain.isEmpty() ? null : chain.get(chain.size() - 1), this));
    }
    return chain.get(entrants);
  }
}

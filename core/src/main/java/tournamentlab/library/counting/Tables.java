package tournamentlab.library.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The memo tables of counting. Blocks and classes that share them share their work and their
 * budget.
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
   * Tables that are dropped between blocks once they pass a size, to leave each block the budget.
   */
  Tables(int mostBytesKept) {
    this.mostBytesKept = mostBytesKept;
  }

  /** Turns to a block. Whatever it needs of dropped tables is counted again on demand. */
  void start(Block block) {
    if (!Arrays.equals(block.scores(), blockScores) && budget.bytes() > mostBytesKept) {
      levels.clear();
      budget.releaseBytes();
    }
    blockScores = block.scores();
    budget.startBlock(block.rule(), blockScores.length);
    // Whether one of the other blocks fits its steps decides how a seed samples it, which is fixed.
    shortcuts = blockScores.length <= block.rule().promised || block.wide();
  }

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

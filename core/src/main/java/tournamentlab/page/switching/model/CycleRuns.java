package tournamentlab.page.switching.model;

import java.util.Arrays;
import java.util.List;
import tournamentlab.result.DifferenceCycle;

/**
 * Says which moves of a path undo which cycle. Each cycle is undone by a run of consecutive moves.
 * Cycles and moves are counted from 0.
 */
public final class CycleRuns {
  public static final CycleRuns NONE = new CycleRuns(List.of());

  /** With more cycles than this, going through them all would hold up the page. */
  private static final int MOST_CYCLES = 20_000;

  private final List<DifferenceCycle> cycles;

  /** For each cycle its first move, and at the end the number of moves. */
  private final int[] starts;

  private CycleRuns(List<DifferenceCycle> cycles) {
    this.cycles = cycles;
    this.starts = new int[cycles.size() + 1];
    for (int at = 0; at < cycles.size(); at++) {
      starts[at + 1] = starts[at] + cycles.get(at).moves();
    }
  }

  public static CycleRuns of(List<DifferenceCycle> cycles) {
    return cycles.size() > MOST_CYCLES ? NONE : new CycleRuns(cycles);
  }

  /** The cycles; none if the path is not made from them, or has too many to group by. */
  public List<DifferenceCycle> cycles() {
    return cycles;
  }

  public int firstMove(int cycle) {
    return starts[cycle];
  }

  /** The cycle that a move helps to undo; past the last move, the number of cycles. */
  public int cycleOf(int move) {
    int found = Arrays.binarySearch(starts, move);
    return found >= 0 ? found : -found - 2;
  }
}

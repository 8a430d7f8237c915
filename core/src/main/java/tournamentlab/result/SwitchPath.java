package tournamentlab.result;

import java.util.List;
import tournamentlab.family.Move;
import tournamentlab.support.CopyOnWriteList;
import tournamentlab.support.FixedList;

/**
 * Moves that turn one member of a class into another.
 *
 * @param moves the moves, in order
 * @param lowerBound no path has fewer moves than this
 * @param cycles the cycles that the differing games are split into, in the order in which the moves
 *     undo them; empty for a path that was not made from cycles
 */
public record SwitchPath(List<Move> moves, int lowerBound, List<DifferenceCycle> cycles) {
  /** Copies the lists, so that later changes to them do not affect the path. */
  public SwitchPath {
    moves = FixedList.of(moves);
    cycles = FixedList.of(cycles);
  }

  /** A path that was not made from cycles. */
  public SwitchPath(List<Move> moves, int lowerBound) {
    this(moves, lowerBound, List.of());
  }

  /** The moves, as the caller's own copy. */
  @Override
  public List<Move> moves() {
    return CopyOnWriteList.of(moves);
  }

  /** Whether the path is proven to be a shortest one. */
  public boolean shortest() {
    return moves.size() == lowerBound;
  }
}

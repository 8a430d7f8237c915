package tournamentlab.result;

import java.util.List;
import tournamentlab.family.Move;
import tournamentlab.library.support.CopyOnWriteList;
import tournamentlab.library.support.FixedList;

/**
 * Moves that turn one member of a class into another.
 *
 * @param moves the moves, in order
 * @param lowerBound no path has fewer moves than this
 */
public record SwitchPath(List<Move> moves, int lowerBound) {
  /** A path that keeps the moves as they are now. */
  public SwitchPath {
    moves = FixedList.of(moves);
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

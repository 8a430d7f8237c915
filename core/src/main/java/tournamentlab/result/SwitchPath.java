package tournamentlab.result;

import java.util.List;
import tournamentlab.family.Move;

/**
 * Moves that turn one member of a class into another.
 *
 * @param moves the moves, in order
 * @param lowerBound no path has fewer moves than this
 */
public record SwitchPath(List<Move> moves, int lowerBound) {
  /** Whether the path is proven to be a shortest one. */
  public boolean shortest() {
    return moves.size() == lowerBound;
  }
}

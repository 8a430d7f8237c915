package tournamentlab.result;

import java.util.List;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ids;

/**
 * One cycle of the games in which two members differ. A path undoes each such cycle by a run of
 * moves that leaves every other game as it was.
 *
 * @param players the players round the cycle, counted from 0, in the first member's direction. The
 *     centre may stand in both a cycle and its mirror image, and a Hankel cycle that is its own
 *     mirror image may pass a player twice
 * @param moves how many of the path's moves undo it
 */
public record DifferenceCycle(Kind kind, List<Integer> players, int moves) {
  /** How the players make a cycle. Below, k is their number. */
  public enum Kind {
    /** Each beats the next, and the last the first: k − 2 moves. */
    PLAIN,
    /** Like {@link #PLAIN}, but the same k − 2 moves also undo the cycle's mirror image. */
    MIRRORED,
    /** A plain one that is its own mirror image: (k − 1) ÷ 2 moves, rounded down. */
    OWN_MIRROR,
    /** Each beats the next, and the last has a loop that the first is to have: k − 1 moves. */
    LOOP_CHAIN,
    /** One player, whose loop goes to its mirror: one move. */
    LOOP_SWAP;

    /** The id used in files and the script interface, such as {@code own-mirror}. */
    public String id() {
      return Ids.of(this);
    }
  }

  /** Keeps a read-only copy of the players. */
  public DifferenceCycle {
    players = FixedList.of(players);
  }
}

package tournamentlab.math.counting;

import java.util.Arrays;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

/**
 * Walks the games of a block in the order that numbers its members, either to play out the member
 * at an index or to find the index of a member. docs/mathematics.md specifies the order.
 */
final class BlockOrder {
  private final Rule rule;
  private final Tables tables;
  private final Board board;
  private final boolean playing;
  private final int[] need;

  /**
   * When playing out a member, this is what is left of its index. When finding an index, it is the
   * number of members found so far to come before the one on the board.
   */
  private Natural index;

  private int[] entrants;

  private BlockOrder(Block block, Tables tables, Board board, boolean playing, Natural index) {
    tables.start(block);
    this.rule = block.rule();
    this.tables = tables;
    this.board = board;
    this.playing = playing;
    this.index = index;
    this.entrants = block.players();
    this.need = new int[board.order];
    for (int i = 0; i < entrants.length; i++) {
      need[entrants[i]] = block.scores()[i];
    }
    if (block.centreWins() >= 0) {
      need[board.order / 2] = block.centreWins();
      turn(board.order / 2, 1);
    }
    while (entrants.length > 0) {
      rank();
      int pivot = entrants[0];
      entrants = Arrays.copyOfRange(entrants, 1, entrants.length);
      turn(pivot, rule.meetings);
    }
  }

  /** Sets the games of a counted block to those of its member at the index. */
  static void play(Block block, Tables tables, Board board, Natural index) {
    new BlockOrder(block, tables, board, true, index);
  }

  /** The index of the games on the board among the members of a counted block. */
  static Natural indexOf(Block block, Tables tables, Board board) {
    return new BlockOrder(block, tables, board, false, Natural.ZERO).index;
  }

  private void rank() {
    int pairSum = rule.pairSum(entrants.length);
    int[] lower = entrants.clone();
    for (int i = 0; i < lower.length && rule.hankel(); i++) {
      if (2 * need[lower[i]] > pairSum) {
        need[board.mirror(lower[i])] = pairSum - need[lower[i]];
        lower[i] = board.mirror(lower[i]);
      }
    }
    entrants = Ints.sortedBy(lower, need);
  }

  /**
   * The pivot plays its mirror and the centre if it is a Hankel pair, then each entrant in turn.
   */
  private void turn(int pivot, int meetings) {
    for (int own = 0; own < rule.ownGames; own++) {
      int opponent = own == 0 ? board.mirror(pivot) : board.order / 2;
      meet(pivot, new int[] {opponent}, 0, meetings, rule.ownGames - own - 1);
    }
    for (int i = 0; i < entrants.length; i++) {
      int[] opponents = {entrants[i], board.mirror(entrants[i])};
      meet(pivot, Arrays.copyOf(opponents, meetings), i + 1, meetings, 0);
    }
  }

  /**
   * Decides the pivot's games with one or two opponents. A result is a binary number with a digit
   * for each opponent, 0 for a loss and 1 for a win, and the results are gone through in ascending
   * order. For each result that is passed over, the members that have it are subtracted from the
   * index when playing, and added to it otherwise.
   */
  private void meet(int pivot, int[] opponents, int played, int meetings, int ownGamesLeft) {
    int actual = 0;
    for (int opponent : opponents) {
      actual = 2 * actual + (board.get(pivot, opponent) ? 1 : 0);
    }
    int result = 0;
    for (; need[pivot] > 0 && result < (playing ? (1 << opponents.length) - 1 : actual); result++) {
      score(pivot, opponents, result, played, -1);
      int[] scores = Ints.map(entrants, entrant -> need[entrant]);
      Natural ways =
          tables
              .level(rule, scores.length)
              .turn
              .ways(scores, played, need[pivot], meetings, ownGamesLeft);
      score(pivot, opponents, result, played, 1);
      if (playing && index.compareTo(ways) < 0) {
        break;
      }
      index = playing ? index.minus(ways) : index.plus(ways);
    }
    score(pivot, opponents, result, played, -1);
    for (int i = 0; i < opponents.length; i++) {
      board.setGame(pivot, opponents[i], ((result >> (opponents.length - 1 - i)) & 1) == 1);
    }
  }

  /** Adds the wins of a result, times {@code sign}, to what the pivot and its opponent need. */
  private void score(int pivot, int[] opponents, int result, int played, int sign) {
    int wins = Integer.bitCount(result);
    need[pivot] += sign * wins;
    if (played > 0) {
      // Under Hankel symmetry the pivot beats j′ exactly when j beats the pivot's mirror.
      need[opponents[0]] +=
          sign * (rule.hankel() ? 1 - (result >> 1) + (result & 1) : opponents.length - wins);
    }
  }
}

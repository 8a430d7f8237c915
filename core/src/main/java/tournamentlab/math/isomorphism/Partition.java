package tournamentlab.math.isomorphism;

import java.util.Arrays;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;

/**
 * The players divided into an ordered list of groups, called cells. The division does not depend on
 * the players' labels, so an isomorphism carries the first cell to the first cell, the second to
 * the second, and so on. Refining splits a cell whose players have different numbers of wins over
 * some cell.
 */
final class Partition {
  final int[] players;

  /**
   * For a cell that starts at index s of {@link #players}, {@code ends[s]} is the index after its
   * last player.
   */
  private final int[] ends;

  private final Board board;

  private Partition(Board board, int[] players, int[] ends) {
    this.board = board;
    this.players = players;
    this.ends = ends;
  }

  /**
   * The partition at the root of the search, refined as far as it goes before any player is chosen.
   * The players are first told apart by their scores, their loops, and how many beaten opponents
   * each has in common with each player that it beats. That last test separates the players of most
   * regular tournaments, where scores are no help.
   */
  static Partition of(Board board) {
    int n = board.order;
    int[] keys = new int[n];
    for (int i = 0; i < n; i++) {
      int key = board.get(i, i) ? 1 : 0;
      for (int j = 0; j < n; j++) {
        int shared = board.get(i, j) ? 1 + wins(board, i, board.bits, j * board.stride) : 0;
        key += shared * shared * shared * (shared + 1021);
      }
      keys[i] = key;
    }
    Partition partition = new Partition(board, Ints.range(n), new int[n]);
    boolean[] waiting = new boolean[n];
    waiting[0] = true;
    partition.ends[0] = n;
    partition.split(0, keys, waiting);
    partition.refine(waiting);
    return partition;
  }

  private static int wins(Board board, int player, int[] sets, int offset) {
    int wins = 0;
    for (int word = 0; word < board.stride; word++) {
      wins += Integer.bitCount(board.bits[player * board.stride + word] & sets[offset + word]);
    }
    return wins;
  }

  /** Where the first cell of several players starts; −1 if there is none. */
  int firstOpen() {
    for (int start = 0; start < ends.length; start++) {
      if (ends[start] > start + 1) {
        return start;
      }
    }
    return -1;
  }

  /** The players of the first open cell, which is the first cell that has more than one player. */
  int[] choices() {
    int start = firstOpen();
    return Arrays.copyOfRange(players, start, ends[start]);
  }

  /** The refinement in which one player of the first open cell has a cell of its own. */
  Partition choosing(int player) {
    Partition finer = new Partition(board, players.clone(), ends.clone());
    int[] keys = new int[players.length];
    boolean[] waiting = new boolean[players.length];
    keys[player] = -1;
    finer.split(firstOpen(), keys, waiting);
    finer.refine(waiting);
    return finer;
  }

  private void refine(boolean[] waiting) {
    int n = players.length;
    int[] keys = new int[n];
    int[] set = new int[board.stride];
    for (int by = 0; by < n && firstOpen() >= 0; ) {
      if (!waiting[by]) {
        by++;
        continue;
      }
      waiting[by] = false;
      Arrays.fill(set, 0);
      for (int at = by; at < ends[by]; at++) {
        set[players[at] >> 5] |= 1 << players[at];
      }
      for (int start = 0; start < n; ) {
        int end = ends[start];
        for (int at = start; at < end && end > start + 1; at++) {
          int mirror = board.mirror(players[at]);
          int mirrored = board.symmetry == Symmetry.NONE ? 0 : (set[mirror >> 5] >> mirror) & 1;
          keys[players[at]] = 2 * wins(board, players[at], set, 0) + mirrored;
        }
        split(start, keys, waiting);
        start = end;
      }
      by = 0;
    }
  }

  /**
   * Sorts a cell by the players' keys, and cuts it wherever the key changes. Each piece is flagged
   * in {@code waiting}, so that {@link #refine} will use it to split other cells.
   */
  private void split(int start, int[] keys, boolean[] waiting) {
    int end = ends[start];
    for (int next = start + 1; next < end; next++) {
      int player = players[next];
      int at = next;
      for (; at > start && keys[players[at - 1]] > keys[player]; at--) {
        players[at] = players[at - 1];
      }
      players[at] = player;
    }
    for (int at = start + 1, first = start; at < end; at++) {
      if (keys[players[at]] != keys[players[at - 1]]) {
        ends[first] = at;
        ends[at] = end;
        waiting[first] = true;
        waiting[at] = true;
        first = at;
      }
    }
  }
}

package tournamentlab.math.switching;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.support.Interruption;
import tournamentlab.support.Ints;

/** Lists the moves that can be made in a member, each once, in O(n³) at worst. */
public final class AvailableMoves {
  /**
   * The most moves that {@link #all} returns. A regular tournament has more than this from 289
   * players on.
   */
  static final int LIMIT = 1_000_000;

  private final Board board;
  private final int[] picked;
  private final int most;
  private final List<Move> found = new ArrayList<>();

  private AvailableMoves(Board board, int[] picked, int most) {
    this.board = board;
    this.picked = picked;
    this.most = most;
  }

  /** Every move. Throws if there are more than {@link #LIMIT}. */
  public static List<Move> all(Family family, Board board) {
    List<Move> moves = first(family, board, new int[0], LIMIT + 1);
    if (moves.size() > LIMIT) {
      throw new IllegalArgumentException(
          "There are too many moves to list: the limit is 1,000,000.");
    }
    return moves;
  }

  /** Up to {@code most} of the moves that involve all of the picked players. */
  public static List<Move> first(Family family, Board board, int[] picked, int most) {
    AvailableMoves list = new AvailableMoves(board, picked, most);
    if (picked.length == 0) {
      for (int i = 0; i < board.order; i++) {
        Interruption.check();
        list.addTriangles(i, i + 1);
      }
    } else {
      list.addTriangles(picked[0], 0);
    }
    for (int i = 0; i < board.order && family != Family.ORDINARY; i++) {
      if (picked.length == 0 || list.nearPick(i)) {
        list.addOthers(family, i);
      } else {
        list.addOthersWith(family, i, picked[0]);
        if (board.symmetry != Symmetry.NONE && board.mirror(picked[0]) != picked[0]) {
          list.addOthersWith(family, i, board.mirror(picked[0]));
        }
      }
    }
    return list.found;
  }

  private boolean nearPick(int i) {
    return i == picked[0] || (board.symmetry != Symmetry.NONE && i == board.mirror(picked[0]));
  }

  /** The pure triangles i→j→k→i with j and k from {@code from} on. */
  private void addTriangles(int i, int from) {
    MoveKind kind = Moves.triangleKind(board.symmetry);
    int stride = board.stride;
    for (int j = from; j < board.order && found.size() < most; j++) {
      if (j == i || !board.get(i, j)) {
        continue;
      }
      for (int word = from >> 5; word < stride; word++) {
        int closing = board.bits[j * stride + word] & ~board.bits[i * stride + word];
        for (; closing != 0; closing &= closing - 1) {
          int k = 32 * word + Integer.numberOfTrailingZeros(closing);
          if (k >= from
              && k != j
              && Moves.pure(board, i, j, k)
              && !mirrorComesFirst(i, j, k, from)) {
            add(Move.of(kind, i, j, k));
          }
        }
      }
    }
  }

  /**
   * Whether to skip this triangle because its mirror triangle is listed instead. The two triangles
   * are one move, which must be listed only once.
   */
  private boolean mirrorComesFirst(int i, int j, int k, int from) {
    if (board.symmetry == Symmetry.NONE) {
      return false;
    }
    // When a player is picked (from is 0), only the triangles through that player are tried. A
    // triangle and its mirror are then both met only if the picked player is the centre.
    int least = from > 0 ? i : Math.min(j, k);
    return (from > 0 || i == board.mirror(i)) && board.mirror(Math.max(j, k)) < least;
  }

  private void addOthers(Family family, int i) {
    for (int j = 0; j < board.order; j++) {
      addOthersWith(family, i, j);
    }
  }

  /**
   * Adds the available move, if there is one, that is not a pure triangle and is identified by the
   * arc i→j. The conditions on i and j make sure that only one arc identifies each move.
   */
  private void addOthersWith(Family family, int i, int j) {
    int iMirror = board.mirror(i);
    int jMirror = board.mirror(j);
    if (found.size() >= most || !board.get(i, j)) {
      return;
    }
    Move move = null;
    if (i == j) {
      move = family == Family.SKEW_HANKEL_DOUBLY_LOOPY ? Move.of(MoveKind.LOOP_SWAP, i) : null;
    } else if (family == Family.LOOPY) {
      move = Move.of(MoveKind.EDGE_LOOP, i, j);
    } else if (board.symmetry == Symmetry.HANKEL && j != jMirror && (i < jMirror || i == iMirror)) {
      move = board.get(j, jMirror) ? Moves.through(board, i, j, jMirror) : null;
    } else if (board.symmetry == Symmetry.SKEW_HANKEL && i < iMirror && i < j && i < jMirror) {
      move = board.get(j, iMirror) ? Moves.through(board, i, j, iMirror) : null;
    }
    if (move != null && Moves.available(board, move)) {
      add(move);
    }
  }

  private void add(Move move) {
    if (picked.length > 0) {
      int[] involved = Moves.involved(move, board.order);
      if (!Ints.containsAll(involved, picked)) {
        return;
      }
    }
    if (found.size() < most) {
      found.add(move);
    }
  }
}

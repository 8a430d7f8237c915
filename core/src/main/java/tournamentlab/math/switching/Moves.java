package tournamentlab.math.switching;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** Tests and applies the moves of a family. Matrices passed here must be members of it. */
public final class Moves {
  private Moves() {}

  /** The kinds of move that the family has. */
  public static List<MoveKind> kinds(Family family) {
    List<MoveKind> kinds = new ArrayList<>();
    kinds.add(triangleKind(family.symmetry()));
    if (family == Family.LOOPY) {
      kinds.add(MoveKind.EDGE_LOOP);
    } else if (family.symmetry() == Symmetry.HANKEL) {
      kinds.add(MoveKind.HANKEL_THREE_CYCLE);
      kinds.add(MoveKind.HANKEL_FOUR_CYCLE);
    } else if (family.symmetry() == Symmetry.SKEW_HANKEL) {
      kinds.add(MoveKind.SKEW_FOUR_CYCLE);
    }
    if (family == Family.SKEW_HANKEL_DOUBLY_LOOPY) {
      kinds.add(MoveKind.LOOP_SWAP);
    }
    return kinds;
  }

  static MoveKind triangleKind(Symmetry symmetry) {
    return switch (symmetry) {
      case NONE -> MoveKind.THREE_CYCLE;
      case HANKEL -> MoveKind.HANKEL_PAIR;
      case SKEW_HANKEL -> MoveKind.SKEW_PAIR;
    };
  }

  /**
   * Whether no two of the players are each other's mirror. Without symmetry every triangle is pure.
   */
  public static boolean pure(Board board, int i, int j, int k) {
    int last = board.order - 1;
    return board.symmetry == Symmetry.NONE || (i + j != last && j + k != last && k + i != last);
  }

  /**
   * The move whose cycle starts i→j→k, for three different players, whether or not it can be made
   * on this board. Returns null if the board's symmetry has no move of that shape.
   */
  public static @Nullable Move through(Board board, int i, int j, int k) {
    if (pure(board, i, j, k)) {
      return Move.of(triangleKind(board.symmetry), i, j, k);
    }
    int iMirror = board.mirror(i);
    int jMirror = board.mirror(j);
    if (board.symmetry == Symmetry.HANKEL && k == jMirror) {
      return i == iMirror
          ? Move.of(MoveKind.HANKEL_THREE_CYCLE, k, i, j)
          : Move.of(MoveKind.HANKEL_FOUR_CYCLE, i, j, k, iMirror);
    }
    if (board.symmetry == Symmetry.SKEW_HANKEL && k == iMirror && j != jMirror) {
      return Move.of(MoveKind.SKEW_FOUR_CYCLE, i, j, k, jMirror);
    }
    return null;
  }

  /**
   * The number of arcs that define a move. Each is a cell that holds 1 before the move and 0 after
   * it, so a loop counts as an arc. The arcs of a mirror triangle are left out.
   */
  private static int arcs(Move move) {
    return Math.max(2, move.kind().playerCount());
  }

  /** The row of one of the cells that {@link #arcs} counts. */
  private static int tail(Board board, Move move, int arc) {
    return move.kind().playerCount() == 1 && arc == 1
        ? board.mirror(move.player(0))
        : move.player(arc);
  }

  /**
   * The column of one of the cells that {@link #arcs} counts. The cells of an edge-loop switch are
   * (i, j) and (j, j), so both are in the column of j, the player with the loop.
   */
  private static int head(Move move, int arc) {
    return move.player(move.kind().playerCount() == 2 ? 1 : arc + 1);
  }

  /** Whether a well-formed move can be made. */
  public static boolean available(Board board, Move move) {
    for (int arc = 0; arc < arcs(move); arc++) {
      if (!board.get(tail(board, move, arc), head(move, arc))) {
        return false;
      }
    }
    return move.kind() != MoveKind.EDGE_LOOP || !board.get(move.player(0), move.player(0));
  }

  /** Makes an available move, in O(1). */
  public static void make(Board board, Move move) {
    set(board, move, false);
  }

  /** Takes back the move that was made last, in O(1). */
  static void unmake(Board board, Move move) {
    set(board, move, true);
  }

  private static void set(Board board, Move move, boolean before) {
    for (int arc = 0; arc < arcs(move); arc++) {
      board.setGame(tail(board, move, arc), head(move, arc), before);
    }
    if (move.kind() == MoveKind.EDGE_LOOP) {
      board.setGame(move.player(0), move.player(0), !before);
    }
  }

  /** The member after the move. Throws, with the reason, if the move cannot be made. */
  public static Matrix apply(Family family, Matrix matrix, Move move) {
    Board board = new Board(family.symmetry(), matrix);
    makeChecked(family, board, move);
    return board.toMatrix();
  }

  /** Makes a move that came from outside. Throws, with the reason, if it cannot be made. */
  static void makeChecked(Family family, Board board, Move move) {
    String obstacle = obstacle(family, board, move);
    if (obstacle != null) {
      throw new IllegalArgumentException(
          "The move " + move + " is not available: " + obstacle + ".");
    }
    make(board, move);
  }

  /** Why the move cannot be made, or null if it can. */
  static @Nullable String obstacle(Family family, Board board, Move move) {
    if (!kinds(family).contains(move.kind())) {
      return family.adjective() + " tournaments have no move of that kind";
    }
    int[] players = move.players();
    for (int at = 0; at < players.length; at++) {
      if (players[at] < 0 || players[at] >= board.order) {
        return "the players are numbered 1 to " + board.order;
      }
      if (Ints.indexOf(players, players[at]) != at) {
        return "it lists " + Names.NONE.inSentence(players[at]) + " twice";
      }
    }
    if (players.length > 2 && !wellFormed(board, move)) {
      return switch (move.kind()) {
        case HANKEL_THREE_CYCLE -> "its players must be a mirror pair and the centre";
        case HANKEL_FOUR_CYCLE -> "its players must be i, j and then the mirrors of j and i";
        case SKEW_FOUR_CYCLE -> "its players must be i, j and then the mirrors of i and j";
        case THREE_CYCLE, EDGE_LOOP, HANKEL_PAIR, SKEW_PAIR, LOOP_SWAP ->
            "two of its players are a mirror pair";
      };
    }
    for (int arc = 0; arc < arcs(move); arc++) {
      int tail = tail(board, move, arc);
      int head = head(move, arc);
      if (!board.get(tail, head)) {
        return Names.NONE.inSentence(tail)
            + (tail == head ? " has no loop" : " does not beat " + Names.NONE.inSentence(head));
      }
    }
    return available(board, move)
        ? null
        : Names.NONE.inSentence(players[0]) + " has a loop already";
  }

  /** Whether the cycle, started at any of its players, has the shape of its kind. */
  private static boolean wellFormed(Board board, Move move) {
    int[] p = move.players();
    for (int start = 0; start < p.length; start++) {
      Move shape = through(board, p[start], p[(start + 1) % p.length], p[(start + 2) % p.length]);
      if (shape != null
          && shape.kind() == move.kind()
          && (p.length == 3 || shape.players()[3] == p[(start + 3) % 4])) {
        return true;
      }
    }
    return false;
  }

  /** Every player whose games the move changes. */
  public static int[] involved(Move move, int order) {
    int[] mirrors =
        move.kind() == MoveKind.LOOP_SWAP ? move.inverse(order).players() : move.mirrorCycle(order);
    return Ints.distinct(Ints.concat(move.players(), mirrors));
  }

  /** The cells that hold 1 before the move and 0 after it, each as row · n + column. */
  public static int[] cells(Move move, int order) {
    int[] p = move.players();
    if (p.length <= 2) {
      int other = p.length == 2 ? p[1] : order - 1 - p[0];
      return p.length == 2
          ? new int[] {p[0] * order + other, other * order + other}
          : new int[] {p[0] * order + p[0], other * order + p[0]};
    }
    return Ints.concat(around(p, order), around(move.mirrorCycle(order), order));
  }

  private static int[] around(int[] cycle, int order) {
    return Ints.map(
        Ints.range(cycle.length), at -> cycle[at] * order + cycle[(at + 1) % cycle.length]);
  }
}

package tournamentlab.library.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Move;
import tournamentlab.library.game.Board;

/**
 * The difference digraph of two members of a class: the arcs that the first has and the second has
 * the other way. Moves are made at either end until the two meet. The diagonals must agree.
 *
 * <p>If u→v→w lies in the difference and u→w does not, then u, v, w form a cycle at one of the two
 * ends. Reversing it there removes two games from the difference and adds at most one.
 */
final class Difference {
  final int order;
  final int stride;
  private final Board front;
  private final Board back;
  private final List<Move> fromFront = new ArrayList<>();
  private final List<Move> toBack = new ArrayList<>();

  Difference(Board front, Board back) {
    this.front = front;
    this.back = back;
    this.order = front.order;
    this.stride = front.stride;
  }

  /** One word of the set of players v with u→v. */
  int out(int u, int word) {
    return front.bits[u * stride + word] & ~back.bits[u * stride + word];
  }

  /** One word of the set of players v with v→u. */
  int in(int u, int word) {
    return back.bits[u * stride + word] & ~front.bits[u * stride + word];
  }

  boolean has(int u, int v) {
    return front.get(u, v) && !back.get(u, v);
  }

  boolean pure(int u, int v, int w) {
    return Moves.pure(front, u, v, w);
  }

  boolean isEmpty() {
    return Arrays.equals(front.bits, back.bits);
  }

  /** Makes the move through u→v→w at whichever end has it. Returns false if neither has. */
  boolean contract(int u, int v, int w) {
    Move move = Moves.through(front, u, v, w);
    if (move == null) {
      return false;
    }
    if (Moves.available(front, move)) {
      Moves.make(front, move);
      return fromFront.add(move);
    }
    if (Moves.available(back, move.inverse(order))) {
      Moves.unmake(back, move);
      return toBack.add(move);
    }
    return false;
  }

  int moveCount() {
    return fromFront.size() + toBack.size();
  }

  /** The whole path, once the difference is empty. */
  List<Move> moves() {
    List<Move> moves = new ArrayList<>(fromFront);
    for (int i = toBack.size() - 1; i >= 0; i--) {
      moves.add(toBack.get(i));
    }
    return moves;
  }
}

package tournamentlab.math.switching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.math.packing.Parts;

/**
 * Undoes the parts of a split one at a time, as in Ryser's proof. Of three players in a row, u→v→w,
 * the game between u and w is a chord. If w beats u, reversing the triangle leaves a shorter cycle.
 * If not, the shorter cycle is there already, and undoing it makes the triangle. Either way the
 * chord is turned twice, and a part takes as many moves as it has games, less its gain.
 */
final class CycleUndoing {
  private final Board board;
  private final Consumer<Move> made;
  private final Deque<Move> waiting = new ArrayDeque<>();

  /**
   * The players that are left of the part. Only a closed chain runs on from the last to the first.
   */
  private final int[] chain;

  private int length;
  private boolean closed;

  /** Makes the moves on this board, and reports each. */
  CycleUndoing(Board board, Consumer<Move> made) {
    this.board = board;
    this.made = made;
    this.chain = new int[board.order + 2];
  }

  void undo(Parts parts, int part) {
    length = Chains.read(parts, part, board.order, chain);
    closed = Chains.isClosed(parts, part, board.order);
    boolean viaHub = !closed && board.symmetry == Symmetry.HANKEL;
    while (length > (viaHub ? 2 : 3)) {
      shorten();
    }
    make(through(chain[0], chain[1], viaHub ? board.mirror(chain[1]) : chain[2]));
    while (!waiting.isEmpty()) {
      make(waiting.removeLast());
    }
  }

  private void shorten() {
    for (int at = 0; at < (closed ? length : length - 2); at++) {
      int middle = (at + 1) % length;
      int u = chain[at];
      int v = chain[middle];
      int w = chain[(at + 2) % length];
      if (Moves.pure(board, u, v, w) && !hasMirrorOf(u, w)) {
        drop(middle, through(u, v, w));
        return;
      }
    }
    // Only the Hankel chain a→v→a′→w→v′→w′ has no such chord. The game of v and v′ serves as one.
    drop(0, through(chain[0], chain[1], board.mirror(chain[1])));
  }

  /** Takes a player out of the chain by a move, now or once the rest of the chain is undone. */
  private void drop(int place, Move move) {
    if (Moves.available(board, move)) {
      make(move);
    } else {
      waiting.addLast(move);
    }
    length--;
    System.arraycopy(chain, place + 1, chain, place, length - place);
  }

  /** Whether turning this chord would turn a game of the chain with it. Only a Hankel one can. */
  private boolean hasMirrorOf(int u, int w) {
    int arcs = board.symmetry != Symmetry.HANKEL ? 0 : closed ? length : length - 1;
    for (int at = 0; at < arcs; at++) {
      int tail = board.mirror(chain[at]);
      int head = board.mirror(chain[(at + 1) % length]);
      if ((tail == u && head == w) || (tail == w && head == u)) {
        return true;
      }
    }
    return false;
  }

  private Move through(int u, int v, int w) {
    return Objects.requireNonNull(Moves.through(board, u, v, w));
  }

  private void make(Move move) {
    if (!Moves.available(board, move)) {
      throw new IllegalStateException("The move " + move + " does not undo its cycle.");
    }
    Moves.make(board, move);
    made.accept(move);
  }
}

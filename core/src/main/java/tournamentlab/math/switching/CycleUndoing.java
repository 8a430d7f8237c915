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
 * Finds the moves that reverse the parts of a split, one part at a time, as in Ryser's proof.
 *
 * <p>Take three players in a row on the cycle, u→v→w, and call the game between u and w the chord.
 * If w beats u, the three form a triangle, and reversing it leaves a shorter cycle that skips v. If
 * u beats w, that shorter cycle is there already; it is reversed first, which creates the triangle,
 * and then the triangle is reversed. Either way the chord is reversed twice and so ends as it
 * began. The number of moves that a part takes is its number of games minus its gain.
 */
final class CycleUndoing {
  private final Board board;
  private final Consumer<Move> made;
  private final Deque<Move> waiting = new ArrayDeque<>();

  /**
   * The players of the current part that have not been taken out yet. If {@link #closed} is true,
   * there is also an arc from the last of them back to the first.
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
    // No chord was usable. That happens only for a Hankel chain of the form a→v→a′→w→v′→w′, and
    // there the game between v and v′ serves as the chord.
    drop(0, through(chain[0], chain[1], board.mirror(chain[1])));
  }

  /**
   * Takes a player out of the chain with a move. The move is made at once if it is available, and
   * otherwise is put off until the rest of the chain has been undone.
   */
  private void drop(int place, Move move) {
    if (Moves.available(board, move)) {
      make(move);
    } else {
      waiting.addLast(move);
    }
    length--;
    System.arraycopy(chain, place + 1, chain, place, length - place);
  }

  /**
   * Whether the chord between u and w is the mirror of a game of the chain, so that reversing the
   * chord would reverse that game too. This can happen only under Hankel symmetry.
   */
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

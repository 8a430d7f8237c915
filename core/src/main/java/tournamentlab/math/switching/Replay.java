package tournamentlab.math.switching;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.game.Board;

/**
 * Gives the member at any step of a path. It keeps a single board and makes or takes back moves on
 * it, so going from one step to another costs as many moves as lie between them.
 */
public final class Replay {
  private final Board board;
  private final List<Move> moves;
  private int step;
  private Matrix current;

  public Replay(Family family, Matrix from, List<Move> moves) {
    this.board = new Board(family.symmetry(), from);
    this.moves = moves;
    this.current = from;
  }

  /** The member after that many moves. */
  public Matrix at(int wanted) {
    if (wanted != step) {
      while (step < wanted) {
        Moves.make(board, moves.get(step++));
      }
      while (step > wanted) {
        Moves.unmake(board, moves.get(--step));
      }
      current = board.toMatrix();
    }
    return current;
  }

  /** The member after moves that came from outside. Throws if one of them cannot be made. */
  public static Matrix checked(Family family, Matrix from, List<Move> moves) {
    Board board = new Board(family.symmetry(), from);
    for (Move move : moves) {
      Moves.makeChecked(family, board, move);
    }
    return board.toMatrix();
  }
}

package tournamentlab.math.switching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.packing.Parts;

/** Hankel parts, whose chords may be their own games in the mirror. */
class CycleUndoingTest {
  private static final int ORDER = 6;

  /** Undoes the part in random members that have it, and counts the moves. */
  private static void assertUndone(int[] walk, Random random) {
    Board board =
        new Board(
            Symmetry.HANKEL, Games.member(Family.HANKEL, ORDER, (i, j) -> random.nextBoolean()));
    setArcs(board, walk, true);
    int[][] played = board.toMatrix().toArray();
    Board goal = new Board(Symmetry.HANKEL, board.toMatrix());
    setArcs(goal, walk, false);
    Parts parts = new Parts();
    parts.add(walk);
    List<Move> moves = new ArrayList<>();
    new CycleUndoing(board, moves::add).undo(parts, 0);
    moves.forEach(
        move -> assertTrue(Oracle.apply("hankel", played, move.kind().id(), move.players())));
    assertEquals(goal.toMatrix(), Matrix.of(played));
    assertEquals(walk.length - 3, moves.size());
  }

  private static void setArcs(Board board, int[] walk, boolean forward) {
    for (int at = 1; at < walk.length; at++) {
      int u = walk[at - 1];
      int v = walk[at];
      board.setGame(u == ORDER ? board.mirror(v) : u, v == ORDER ? board.mirror(u) : v, forward);
    }
  }

  @Test
  void theOneChainWithNoChordAmongItsPlayersTakesNoMoreMoves() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      assertUndone(new int[] {ORDER, 0, 1, 5, 2, 4, 3, ORDER}, random);
    }
  }

  @Test
  void aCycleMayPassBothPlayersOfAPair() {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      assertUndone(new int[] {0, 1, 5, 2, 0}, random);
    }
  }
}

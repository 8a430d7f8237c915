package tournamentlab.page.switching;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.Moves;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Ints;

/**
 * The moves that undo one cycle, and the games that they touch. Games are kept as the cells that
 * hold their 1s, each as row · n + column.
 */
final class CycleRun {
  private final int n;
  private final List<Move> moves;

  /** The games that the moves touch, as they are before the first move, and after the last. */
  private final Set<Integer> start = new HashSet<>();

  private final Set<Integer> end;

  CycleRun(List<Move> moves, int n) {
    this.n = n;
    this.moves = moves;
    for (int at = moves.size() - 1; at >= 0; at--) {
      make(start, moves.get(at).inverse(n));
    }
    this.end = after(moves.size());
  }

  private void make(Set<Integer> games, Move move) {
    games.removeAll(Ints.asList(Moves.cells(move, n)));
    games.addAll(Ints.asList(Moves.cells(move.inverse(n), n)));
  }

  private Set<Integer> after(int made) {
    Set<Integer> games = new HashSet<>(start);
    moves.subList(0, made).forEach(move -> make(games, move));
    return games;
  }

  /**
   * The cycle after some of its moves. The games that are undone are settled. A chord, which is a
   * game that is turned and later turned back, is drawn only while it is turned, or is part of the
   * move {@code shown}.
   */
  Picture picture(Tournaments tournaments, int made, @Nullable Move shown) {
    Board drawn = new Board(Symmetry.NONE, n);
    Board goal = new Board(Symmetry.NONE, n);
    int[] inMove = shown == null ? new int[0] : Moves.cells(shown, n);
    for (int cell : after(made)) {
      if (!start.contains(cell) || !end.contains(cell) || Ints.contains(inMove, cell)) {
        drawn.setOne(cell / n, cell % n);
        goal.setOneIf(cell / n, cell % n, end.contains(cell) ? 1 : 0);
      }
    }
    return Picture.of(tournaments.family(), drawn.toMatrix(), tournaments.names())
        .comparedWith(goal.toMatrix());
  }

  /** The games of the cycle and of its mirror image. */
  int[] games() {
    return start.stream().filter(cell -> !end.contains(cell)).mapToInt(cell -> cell).toArray();
  }

  int[] players() {
    return Ints.sorted(
        Ints.distinct(
            moves.stream().flatMapToInt(move -> Arrays.stream(Moves.involved(move, n))).toArray()));
  }

  /** What a move does to what is left of the cycle. */
  String effect(int index, boolean ownMirror) {
    Move move = moves.get(index);
    int size = move.players().length;
    if (index == moves.size() - 1) {
      return "That undoes "
          + (index == 0 ? "the whole of this cycle." : "what is left of this cycle.");
    }
    long chords = Arrays.stream(Moves.cells(move, n)).limit(size).filter(end::contains).count();
    // A move with a loop shortens the cycle only if the loop is the cycle's own, and not one that
    // it borrows.
    boolean shortens = size == 2 && chords == (end.contains(move.player(0) * (n + 1)) ? 1 : 0);
    return shortens
        ? "That brings the loop closer to its place."
        : chords == 0
            ? "That undoes one piece of this cycle."
            : size == 3 && chords == 1
                ? ownMirror
                    ? "That cuts two corners off this cycle, one on each side."
                    : "That cuts a corner off this cycle, and leaves it one game shorter."
                : "That cuts across this cycle, and leaves shorter pieces to undo.";
  }
}

package tournamentlab.math.construction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.ScoreOrder;
import tournamentlab.support.Ints;

/**
 * The working state and the steps that all the constructions share. Each construction sorts the
 * players by the wins that they still need, fills in the row and column of a player at the end of
 * that line-up (the border of the sorted matrix), and then repeats this with the players who are
 * left.
 */
final class Bordering {
  private static final int[] NOBODY = {};

  final Board board;

  /** The wins that each player still needs. */
  final int[] need;

  /** The players still to be placed are the first {@link #size} of these. */
  int[] lineUp;

  int size;

  private final List<Step> steps;
  private final IntPredicate detailed;

  /**
   * Starts a construction. Every step is added to {@code steps}. If {@code detailed} accepts a
   * step's number, the step is recorded in full, with its line-up; otherwise it has only its kind
   * and pivots.
   */
  Bordering(Symmetry symmetry, int[] scores, List<Step> steps, IntPredicate detailed) {
    this.board = new Board(symmetry, scores.length);
    this.need = scores.clone();
    this.lineUp = Ints.range(scores.length);
    this.size = scores.length;
    this.steps = steps;
    this.detailed = detailed;
    record(Step.Kind.START, new int[0]);
  }

  /**
   * Subtracts the points that each player has on the diagonals from the wins that the player still
   * needs.
   */
  void countLoops() {

    for (int player : lineUp) {
      int mirror = board.mirror(player);
      int points =
          (board.get(player, player) ? 1 : 0)
              + (mirror != player && board.get(player, mirror) ? 1 : 0);
      need[player] -= points;
    }
    record(Step.Kind.LOOPS, NOBODY);
  }

  void sort() {
    int[] unsorted = Arrays.copyOf(lineUp, size);
    lineUp = ScoreOrder.of(board.symmetry, unsorted, need);
    if (!Arrays.equals(unsorted, lineUp)) {
      record(Step.Kind.SORT, new int[0]);
    }
  }

  /**
   * Lets the player at {@code place} in the line-up beat, or lose to, everyone at the places from
   * {@code from} up to but not including {@code to}, and fills in the mirror games too. The
   * player's own mirror must not be among those opponents.
   */
  void play(int place, int from, int to, boolean wins) {
    int player = lineUp[place];
    award(player, from, to, wins, false);
    if (board.symmetry != Symmetry.NONE) {
      award(board.mirror(player), from, to, wins == (board.symmetry == Symmetry.SKEW_HANKEL), true);
    }
  }

  /**
   * Lets a player beat, or lose to, everyone at the places from {@code from} up to but not
   * including {@code to}; or their mirrors instead, if {@code mirrors} is true. The constructions
   * spend most of their time in this loop.
   */
  void award(int player, int from, int to, boolean wins, boolean mirrors) {
    int[] bits = board.bits;
    int stride = board.stride;
    for (int place = from; place < to; place++) {
      int other = mirrors ? need.length - 1 - lineUp[place] : lineUp[place];
      if (wins) {
        bits[player * stride + (other >> 5)] |= 1 << other;
      } else {
        bits[other * stride + (player >> 5)] |= 1 << player;
        need[other]--;
      }
    }
    need[player] -= wins ? to - from : 0;
  }

  /** Takes the first and last players, whose games are all played, out of the line-up. */
  void removeEnds() {
    int[] pivots = {lineUp[0], lineUp[size - 1]};
    size -= 2;
    System.arraycopy(lineUp, 1, lineUp, 0, size);
    record(Step.Kind.BORDER, pivots);
  }

  /** Takes one player, whose games are all played, out of the line-up. */
  void remove(Step.Kind kind, int place) {
    int[] pivots = {lineUp[place]};
    size--;
    System.arraycopy(lineUp, place + 1, lineUp, place, size - place);
    record(kind, pivots);
  }

  private void record(Step.Kind kind, int[] pivots) {
    if (!detailed.test(steps.size())) {
      steps.add(new Step(kind, pivots, NOBODY, NOBODY, NOBODY));
      return;
    }
    int[] waiting = Arrays.copyOf(lineUp, size);
    int[] beaten = new int[0];
    if (kind == Step.Kind.BORDER || kind == Step.Kind.CENTRE) {
      boolean metMirror = board.symmetry == Symmetry.HANKEL && pivots.length == 2;
      int[] opponents = metMirror ? Ints.concat(waiting, pivots[1]) : waiting;
      beaten = Ints.filter(opponents, player -> board.get(pivots[0], player));
    }
    steps.add(new Step(kind, pivots, beaten, waiting, Ints.map(waiting, player -> need[player])));
  }
}

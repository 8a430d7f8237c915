package tournamentlab.construction;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Symmetry;
import tournamentlab.game.Board;
import tournamentlab.game.Ranking;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/** What the constructions share: fill the border of the matrix, sort the rest, and go on inside. */
final class Bordering {
  final Board board;

  /** The wins that each player still needs. */
  final int[] need;

  /** The players still to be placed. */
  int[] lineUp;

  private final @Nullable List<Step> steps;

  /** Starts a construction, which records its steps only if it is given a list for them. */
  Bordering(Symmetry symmetry, int[] scores, @Nullable List<Step> steps) {
    this.board = new Board(symmetry, scores.length);
    this.need = scores.clone();
    this.lineUp = Ints.range(scores.length);
    this.steps = steps;
    record(Step.Kind.START, new int[0]);
  }

  /** Takes off the points that the diagonals gave. */
  void countLoops() {
    IntList holders = new IntList();
    for (int player : lineUp) {
      int mirror = board.mirror(player);
      int points =
          (board.get(player, player) ? 1 : 0)
              + (mirror != player && board.get(player, mirror) ? 1 : 0);
      need[player] -= points;
      if (points > 0) {
        holders.add(player);
      }
    }
    record(Step.Kind.LOOPS, holders.toArray());
  }

  void sort() {
    int[] sorted = Ranking.of(board.symmetry, lineUp, need);
    if (!Arrays.equals(sorted, lineUp)) {
      lineUp = sorted;
      record(Step.Kind.SORT, new int[0]);
    }
  }

  /** Plays the game between the players at two places of the line-up, and its mirror game. */
  void play(int place, int otherPlace, boolean wins) {
    int winner = lineUp[wins ? place : otherPlace];
    int loser = lineUp[wins ? otherPlace : place];
    win(winner, loser);
    if (board.symmetry == Symmetry.SKEW_HANKEL) {
      win(board.mirror(winner), board.mirror(loser));
    } else if (board.symmetry == Symmetry.HANKEL && winner != board.mirror(loser)) {
      win(board.mirror(loser), board.mirror(winner));
    }
  }

  private void win(int winner, int loser) {
    board.mark(winner, loser);
    need[winner]--;
  }

  /** Takes the first and last players, whose games are all played, out of the line-up. */
  void removeEnds() {
    int[] pivots = {lineUp[0], lineUp[lineUp.length - 1]};
    lineUp = Arrays.copyOfRange(lineUp, 1, lineUp.length - 1);
    record(Step.Kind.BORDER, pivots);
  }

  /** Takes one player, whose games are all played, out of the line-up. */
  void remove(Step.Kind kind, int place) {
    int[] pivots = {lineUp[place]};
    int[] rest = Arrays.copyOf(lineUp, lineUp.length - 1);
    System.arraycopy(lineUp, place + 1, rest, place, rest.length - place);
    lineUp = rest;
    record(kind, pivots);
  }

  private void record(Step.Kind kind, int[] pivots) {
    if (steps == null) {
      return;
    }
    int[] beaten = new int[0];
    if (kind == Step.Kind.BORDER || kind == Step.Kind.CENTRE) {
      boolean metMirror = board.symmetry == Symmetry.HANKEL && pivots.length == 2;
      int[] opponents = metMirror ? Ints.concat(lineUp, pivots[1]) : lineUp;
      beaten = Ints.filter(opponents, player -> board.get(pivots[0], player));
    }
    steps.add(new Step(kind, pivots, beaten, lineUp, Ints.map(lineUp, player -> need[player])));
  }
}

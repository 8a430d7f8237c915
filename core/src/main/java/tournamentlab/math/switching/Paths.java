package tournamentlab.math.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.math.packing.Difference;
import tournamentlab.math.packing.Parts;
import tournamentlab.math.packing.Split;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;

/**
 * Paths between two members of a class, for every family. The differing games are split into
 * cycles, and each is undone on its own, so the best split gives a shortest path.
 */
public final class Paths {
  /** The work that the full search may do, in steps of its inner loops: some seconds. */
  private static final double FULL_BUDGET = 1.5e9;

  private static final int CLIMBS_A_GAME = 100;
  private static final int MOST_CLIMBS = 10_000_000;

  /**
   * The work that the quick search may do: a few milliseconds. When few enough games differ for
   * that search to run, this is nearly always enough to prove a path shortest.
   */
  private static final double QUICK_BUDGET = 3e6;

  private static final int MOST_GAMES_SEARCHED_QUICKLY = 45;
  private static final int QUICK_CLIMBS_A_GAME = 3;

  /**
   * The quick climb gets its {@link #QUICK_CLIMBS_A_GAME} steps for at most this many games. With
   * more games the greedy packing that it starts from is good already, so the climb is kept brief.
   */
  private static final int MOST_GAMES_CLIMBED_QUICKLY = 1_000;

  private static final int WORK_A_PART = 10;

  private final Family family;
  private final Board board;
  private final Board goal;
  private final Difference difference;
  private final int games;
  private final List<Move> moves = new ArrayList<>();
  private final int[] swappedLoops;

  private Paths(Family family, Matrix from, Matrix to) {
    this.family = family;
    this.board = Loops.workingBoard(family, from);
    this.goal = Loops.workingBoard(family, to);
    this.swappedLoops =
        Ints.map(
            Ints.filter(
                Loops.freePairs(family, from.scores()), i -> from.get(i, i) != to.get(i, i)),
            i -> from.get(i, i) ? i : from.order() - 1 - i);
    for (int player : swappedLoops) {
      Move swap = Move.of(MoveKind.LOOP_SWAP, player);
      Moves.make(board, swap);
      moves.add(swap);
    }
    this.difference = Difference.between(board, goal);
    this.games = difference.games();
  }

  /** A short path between two members of one class, in about the time that reading them takes. */
  public static Job<SwitchPath> quick(Family family, Matrix from, Matrix to) {
    Paths paths = new Paths(family, from, to);
    return paths.along(
        QUICK_CLIMBS_A_GAME * Math.min(paths.games, MOST_GAMES_CLIMBED_QUICKLY) + paths.games / 8,
        paths.games <= MOST_GAMES_SEARCHED_QUICKLY ? QUICK_BUDGET : 0);
  }

  /** A shortest path if the budget allows, and otherwise the shortest that was found. */
  public static Job<SwitchPath> shortest(Family family, Matrix from, Matrix to) {
    return quick(family, from, to)
        .spanning(0, 0.05)
        .then(
            known -> {
              if (known.shortest()) {
                return Job.of(() -> known);
              }
              Paths paths = new Paths(family, from, to);
              return paths
                  .along(Math.min(MOST_CLIMBS, CLIMBS_A_GAME * paths.games), FULL_BUDGET)
                  .spanning(0.05, 1)
                  .map(found -> better(known, found));
            });
  }

  /**
   * The shorter of two paths, or the first if they are equally long, together with the higher of
   * their two lower bounds.
   */
  static SwitchPath better(SwitchPath first, SwitchPath second) {
    SwitchPath kept = second.moves().size() < first.moves().size() ? second : first;
    return new SwitchPath(
        kept.moves(), Math.max(first.lowerBound(), second.lowerBound()), kept.cycles());
  }

  /**
   * A lower bound on the number of moves between two members. A move changes at most three games,
   * so d differing games need at least ⌈d/3⌉ moves. Loop swaps are counted separately: each is one
   * move, and changes two games that no other kind of move can change.
   */
  public static int lowerBound(Family family, Matrix from, Matrix to) {
    int swaps = 0;
    for (int i = 0; i < from.order() / 2 && family == Family.SKEW_HANKEL_DOUBLY_LOOPY; i++) {
      swaps += from.get(i, i) == to.get(i, i) ? 0 : 1;
    }
    return swaps + (Games.distance(family, from, to) - 2 * swaps + 2) / 3;
  }

  private Job<SwitchPath> along(int climbs, double budget) {
    CycleUndoing undoing =
        new CycleUndoing(board, move -> moves.add(family == Family.LOOPY ? collapse(move) : move));
    return Split.of(difference, climbs, budget)
        .spanning(0, 0.9)
        .then(
            split ->
                Job.forEach(
                        split.parts().size(),
                        WORK_A_PART,
                        part -> undoing.undo(split.parts(), part),
                        () -> played(split))
                    .spanning(0.9, 1));
  }

  private SwitchPath played(Split split) {
    if (!Arrays.equals(board.bits, goal.bits)) {
      throw new IllegalStateException("The two members are not in one class.");
    }
    return new SwitchPath(
        moves,
        swappedLoops.length + games - split.mostGain(),
        cycles(family, board.order, swappedLoops, split.parts()));
  }

  /**
   * The cycles of a path, each worked out when it is asked for. The method is static so that the
   * list does not hold on to this object and its boards.
   */
  private static List<DifferenceCycle> cycles(Family family, int order, int[] swaps, Parts parts) {
    return FixedList.computed(
        swaps.length + parts.size(),
        at ->
            at < swaps.length
                ? new DifferenceCycle(DifferenceCycle.Kind.LOOP_SWAP, List.of(swaps[at]), 1)
                : Chains.cycle(family, order, parts, at - swaps.length));
  }

  /** Theorem 8: a triangle through the extra player of Theorem 7 is an edge-loop switch. */
  private static Move collapse(Move triangle) {
    int[] players = Ints.map(triangle.players(), player -> player - 1);
    int extra = Ints.indexOf(players, -1);
    return extra < 0
        ? Move.of(MoveKind.THREE_CYCLE, players)
        : Move.of(MoveKind.EDGE_LOOP, players[(extra + 1) % 3], players[(extra + 2) % 3]);
  }
}

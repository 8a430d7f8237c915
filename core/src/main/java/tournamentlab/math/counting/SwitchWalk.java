package tournamentlab.math.counting;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Loops;
import tournamentlab.math.switching.Moves;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.SeededRandom;

/**
 * A random walk on a class whose limit is uniform. Each step picks a cycle without looking at the
 * matrix and reverses it if it is directed, either way round; otherwise the walk stays put. A step
 * and its reverse are therefore equally likely, however many moves each member has.
 */
public final class SwitchWalk implements Job<Matrix> {
  private static final int SLICE = 100_000;

  private final Family family;
  private final Board board;
  private final SeededRandom random;
  private final int[] ranking;
  private final int[] freePairs;
  private final int doublings;
  private final int length;
  private int taken;

  /** A walk of the given length from a member. */
  public SwitchWalk(Family family, Matrix start, int length, SeededRandom random) {
    this.family = family;
    this.board = Loops.workingBoard(family, start);
    this.random = random;
    this.length = length;
    int[] scores = start.scores();
    this.freePairs = Loops.freePairs(family, scores);
    int[] base = Loops.workingScores(family, scores);
    this.ranking = Ints.sortedBy(Ints.range(board.order), base);
    this.doublings = log2(board.order);
  }

  /** The documented length: max(20,000, 8 n² ⌈log₂ n⌉) steps. */
  public static int length(int order) {
    return Math.max(20_000, 8 * order * order * log2(order));
  }

  private static int log2(int n) {
    return 32 - Integer.numberOfLeadingZeros(n - 1);
  }

  @Override
  public @Nullable Matrix advance() {
    for (int end = Math.min(length, taken + SLICE); taken < end && board.order > 2; taken++) {
      step();
    }
    if (taken < length && board.order > 2) {
      return null;
    }
    // A doubly-loopy pair with equal scores can place its loops in two ways, independently of
    // everything else. So one coin toss for each such pair gives exactly the right distribution.
    for (int i : freePairs) {
      if (random.below(2) == 1) {
        Moves.make(board, Move.of(MoveKind.LOOP_SWAP, board.get(i, i) ? i : board.mirror(i)));
      }
    }
    return Loops.member(family, board);
  }

  @Override
  public double progress() {
    return (double) taken / length;
  }

  private void step() {
    // Where scores are spread out, nearly all cycles join players of similar score. So half of the
    // steps pick from a window of the ranking, of a random size.
    int n = board.order;
    int width = random.bits() < 0 ? n : Math.min(n, 4 << random.below(doublings));
    int start = random.below(n - width + 1);
    int i = ranking[start + random.below(width)];
    int j = ranking[start + random.below(width)];
    int k = ranking[start + random.below(width)];
    boolean forward = board.get(i, j);
    if (i == j || j == k || k == i || board.get(j, k) != forward) {
      return;
    }
    if (Moves.pure(board, i, j, k)) {
      if (board.get(k, i) == forward) {
        board.setGame(i, j, !forward);
        board.setGame(j, k, !forward);
        board.setGame(k, i, !forward);
      }
      return;
    }
    Move move = Moves.through(board, i, j, k);
    if (move != null) {
      Move directed = forward ? move : move.inverse(n);
      if (Moves.available(board, directed)) {
        Moves.make(board, directed);
      }
    }
  }
}

package tournamentlab.library.switching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.library.game.Board;
import tournamentlab.library.game.Games;
import tournamentlab.library.support.Job;
import tournamentlab.result.SwitchPath;

/**
 * A* search for a shortest path, guided by {@link DifferencePath#lowerBound}, which one move
 * changes by at most 1. It looks only for paths that beat a known one, so running out of members
 * proves that one shortest. Past the budget it returns the known path with the best bound that it
 * proved.
 */
public final class ShortestPath implements Job<SwitchPath> {
  /** The stated budget: members held (about 100 MB) and moves tried. */
  public static final int MOST_MEMBERS = 250_000;

  public static final int MOST_TRIALS = 4_000_000;

  /** Larger tournaments have too many moves for the search to get anywhere. */
  public static final int LARGEST_ORDER = 32;

  private static final int SLICE = 10_000;

  private record Visit(Matrix member, int steps, @Nullable Visit parent, @Nullable Move move) {}

  private final Family family;
  private final Matrix goal;
  private final SwitchPath known;
  private final int mostTrials;
  private final Map<Matrix, Visit> best = new HashMap<>();

  /** The members to expand, by the length that a path through them has at least. */
  private final List<List<Visit>> open = new ArrayList<>();

  private int bound;
  private int trials;

  /** A search for something shorter than {@code known} that tries at most that many moves. */
  public ShortestPath(Family family, Matrix from, Matrix to, SwitchPath known, int mostTrials) {
    this.family = family;
    this.goal = to;
    this.known = known;
    this.mostTrials = from.order() > LARGEST_ORDER ? 0 : mostTrials;
    this.bound = DifferencePath.lowerBound(family, from, to);
    if (this.mostTrials > 0) {
      while (open.size() < known.moves().size()) {
        open.add(new ArrayList<>());
      }
      offer(new Visit(from, 0, null, null));
    }
  }

  /** The short path between two members of a class, then the search within the full budget. */
  public static Job<SwitchPath> between(Family family, Matrix from, Matrix to) {
    return DifferencePath.between(family, from, to)
        .then(known -> new ShortestPath(family, from, to, known, MOST_TRIALS));
  }

  /** As {@link #between}, with a search that is brief enough to run between two keystrokes. */
  public static SwitchPath quick(Family family, Matrix from, Matrix to) {
    SwitchPath known = DifferencePath.between(family, from, to).finish();
    int trials = from.order() <= 7 ? MOST_TRIALS : from.order() <= 12 ? 1_000 : 0;
    return new ShortestPath(family, from, to, known, trials).finish();
  }

  @Override
  public @Nullable SwitchPath advance() {
    int pause = trials + SLICE;
    while (bound < known.moves().size() && trials < mostTrials && best.size() < MOST_MEMBERS) {
      if (trials >= pause) {
        return null;
      }
      List<Visit> waiting = open.get(bound);
      if (waiting.isEmpty()) {
        bound++;
        continue;
      }
      // Last in, first out: among equals, the member nearest to the goal goes first.
      Visit visit = waiting.remove(waiting.size() - 1);
      if (visit.member().equals(goal)) {
        return pathTo(visit);
      }
      expand(visit);
    }
    return new SwitchPath(known.moves(), Math.max(bound, known.lowerBound()));
  }

  @Override
  public double progress() {
    return Math.max((double) trials / Math.max(1, mostTrials), (double) best.size() / MOST_MEMBERS);
  }

  private void expand(Visit visit) {
    Board board = new Board(family.symmetry(), visit.member());
    for (Move move : AvailableMoves.all(family, board)) {
      Moves.make(board, move);
      offer(new Visit(board.toMatrix(), visit.steps() + 1, visit, move));
      Moves.unmake(board, move);
      trials++;
    }
  }

  private void offer(Visit visit) {
    int least = visit.steps() + estimate(visit.member());
    if (least < open.size()) {
      Visit earlier = best.get(visit.member());
      if (earlier == null || earlier.steps() > visit.steps()) {
        best.put(visit.member(), visit);
        open.get(least).add(visit);
      }
    }
  }

  private int estimate(Matrix member) {
    int estimate = DifferencePath.lowerBound(family, member, goal);
    // Without symmetry every move changes exactly three games, which fixes the parity of a path.
    return family.symmetry() == Symmetry.NONE
        ? estimate + (estimate + Games.distance(family, member, goal)) % 2
        : estimate;
  }

  private static SwitchPath pathTo(Visit end) {
    List<Move> moves = new ArrayList<>();
    for (Visit visit = end; visit != null && visit.move() != null; visit = visit.parent()) {
      moves.add(0, visit.move());
    }
    return new SwitchPath(moves, moves.size());
  }
}

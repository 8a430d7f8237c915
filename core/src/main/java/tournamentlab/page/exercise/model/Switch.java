package tournamentlab.page.exercise.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.MoveWords;
import tournamentlab.figure.Picture;
import tournamentlab.io.members.MemberReader;
import tournamentlab.io.members.MemberWriter;
import tournamentlab.io.members.Packed;
import tournamentlab.math.game.Games;
import tournamentlab.math.switching.Ends;
import tournamentlab.math.switching.Paths;
import tournamentlab.math.switching.Replay;
import tournamentlab.page.switching.model.DifferenceWords;
import tournamentlab.support.FixedList;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * Reach B from A by legal moves.
 *
 * @param par the length of a shortest path
 * @param moves the moves made so far
 */
public record Switch(Family family, Matrix from, Matrix to, int par, List<Move> moves)
    implements Exercise {
  private static final int MOST_NAMED = 16;

  /** The task of joining two different members of a class. Par is always worked out afresh. */
  static Switch set(Givens givens) {
    Family family = givens.family();
    Matrix from = givens.from() != null ? givens.from() : givens.constructed();
    Exercises.checkOrder(from.order(), 1);
    Matrix to = givens.to() != null ? givens.to() : givens.partnerOf(from);
    Ends.requireOneClass(family, from, to, Names.NONE);
    if (from.equals(to)) {
      throw new IllegalArgumentException(
          "A switch exercise needs two different tournaments with the same scores, and here A is"
              + " B.");
    }
    return new Switch(
        family,
        from,
        to,
        Paths.shortest(family, from, to).finish().moves().size(),
        new ArrayList<>());
  }

  @Override
  public ExerciseKind kind() {
    return ExerciseKind.SWITCH;
  }

  @Override
  public Switch unworked() {
    return after(List.of());
  }

  /** The task after these moves from A. Throws if one of them cannot be made. */
  public Switch after(List<Move> made) {
    Replay.checked(family, from, made);
    return new Switch(family, from, to, par, made);
  }

  @Override
  public int[] scores() {
    return from.scores();
  }

  @Override
  public boolean trivial() {
    return par <= 1;
  }

  public Matrix current() {
    return new Replay(family, from, moves).at(moves.size());
  }

  public Switch make(Move move) {
    return after(FixedList.plus(moves, move));
  }

  @Override
  public String task() {
    return "Turn this tournament into the target, B, in "
        + Words.count(par, "move")
        + " if you can. "
        + rule()
        + ". To make one, pick its players. The bold games differ from B.";
  }

  /** What a move is, as a sentence without its full stop. */
  private String rule() {
    if (family.symmetry() == Symmetry.NONE) {
      return "A move reverses a cycle of three games"
          + (family.hasLoops() ? ", or a game and a loop" : "");
    }
    return "A move reverses a cycle of three or four games with its mirror image"
        + (family == Family.SKEW_HANKEL_DOUBLY_LOOPY ? ", or swaps a pair's loop" : "");
  }

  @Override
  public double score() {
    return Math.max(
        0, 1 - (double) Games.distance(family, current(), to) / Games.distance(family, from, to));
  }

  @Override
  public String feedback(Names names) {
    String made = Words.count(moves.size(), "move");
    int left = Games.distance(family, current(), to);
    if (left == 0) {
      return "Solved in "
          + made
          + switch (Integer.signum(moves.size() - par)) {
            case 1 -> ". It can be done in " + par + ".";
            case 0 -> ". It cannot be done in fewer.";
            default -> ", which is fewer than you were asked for.";
          };
    }
    String distance = DifferenceWords.stillDiffering(current(), to) + ".";
    if (moves.isEmpty()) {
      return distance;
    }
    int before = Games.distance(family, new Replay(family, from, moves).at(moves.size() - 1), to);
    return "Move "
        + moves.size()
        + switch (Integer.signum(left - before)) {
          case -1 -> " came closer to B. ";
          case 0 -> " came no closer to B. ";
          default -> " led away from B. ";
        }
        + distance;
  }

  @Override
  public String hint(int level, Names names) {
    if (level == 1) {
      return differingGames(names)
          + "Look for a move that reverses as many of them as it can, and few other games.";
    }
    Move best = bestMove();
    return best == null ? "" : MoveWords.sentence(best, from.order(), names);
  }

  /** The first move of a shortest path from here; null once the task is solved. */
  public @Nullable Move bestMove() {
    List<Move> rest = Paths.shortest(family, current(), to).finish().moves();
    return rest.isEmpty() ? null : rest.get(0);
  }

  /**
   * A sentence that lists the games that differ from B, for students who cannot see the picture. If
   * there are many, it only says to look at them.
   */
  private String differingGames(Names names) {
    Matrix now = current();
    int n = now.order();
    List<String> games = new ArrayList<>();
    for (int cell = 0; cell < n * n; cell++) {
      int i = cell / n;
      int j = cell % n;
      if (now.get(i, j) && !to.get(i, j)) {
        games.add(
            i == j ? "the loop of " + names.isolated(i) : names.chain(new int[] {i, j}, false));
      }
    }
    return games.isEmpty() || games.size() > MOST_NAMED
        ? "Look at the games that differ from B. "
        : "The games that differ from B are " + Words.list(games) + ". ";
  }

  @Override
  public void saveTask(MemberWriter out) {
    out.putMatrix("from", from);
    out.putMatrix("to", to);
  }

  @Override
  public void saveWork(MemberWriter out) {
    out.putMoves(moves, from.order());
    out.put("par", par);
  }

  /** Moves that come with neither A nor B cannot have been made on this task, and are ignored. */
  @Override
  public Switch withSavedWork(MemberReader saved) {
    return saved.has("from") || saved.has("to") ? after(saved.moves(from.order())) : this;
  }

  @Override
  public String identity() {
    return Packed.matrix(from) + " " + Packed.matrix(to);
  }

  @Override
  public String workCode() {
    return "s" + Packed.moves(moves, from.order());
  }

  @Override
  public Switch withWorkCode(String code) {
    return after(Packed.moves(code.substring(1), from.order()));
  }

  /**
   * Keeps the games in which A and B differ, and tosses a coin for the others. The length of a
   * shortest path depends on the differing games alone, so par stays.
   */
  @Override
  public Switch variant(int seed) {
    Variants draw = new Variants(this, seed);
    Matrix tossed = draw.toss();
    Matrix a = draw.relabelled(from);
    Matrix b = draw.relabelled(to);
    UnaryOperator<Matrix> end =
        member ->
            Games.member(
                family,
                a.order(),
                (i, j) -> (a.get(i, j) == b.get(i, j) ? tossed : member).get(i, j));
    return new Switch(family, end.apply(a), end.apply(b), par, List.of());
  }

  /** The variants are even already, since they all have the same par. */
  @Override
  public Switch evenVariant(int seed, boolean heads) {
    return variant(new EvenVariants(this, seed).seed());
  }

  @Override
  public Switch solution() {
    return after(Paths.shortest(family, from, to).finish().moves());
  }

  @Override
  public Picture picture(Names names) {
    return Picture.of(family, current(), names).comparedWith(solved() ? null : to);
  }

  @Override
  public WorksheetTask printed(Names names) {
    return WorksheetTask.of(
            "Turn A into B in "
                + Words.count(par, "move")
                + ". "
                + rule()
                + ". Write down each move.")
        .withDigraph(Picture.of(family, from, names), "A")
        .withDigraph(Picture.of(family, to, names), "B")
        .withRoomToWrite();
  }

  @Override
  public WorksheetTask printedSolution(Names names) {
    return WorksheetTask.of(
            DifferenceWords.differences(from, to, "")
                + ", drawn in bold. One way to turn A into B:")
        .withSteps(solution().movesInWords(names))
        .withDigraph(Picture.of(family, from, names).comparedWith(to), "A")
        .withDigraph(Picture.of(family, to, names).comparedWith(from), "B");
  }

  public List<String> movesInWords(Names names) {
    return moves.stream().map(move -> MoveWords.sentence(move, from.order(), names)).toList();
  }

  @Override
  public String brief(boolean tossed) {
    return Words.count(from.order(), "player") + ", in " + Words.count(par, "move");
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.switching(this);
  }
}

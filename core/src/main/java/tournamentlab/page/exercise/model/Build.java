package tournamentlab.page.exercise.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Picture;
import tournamentlab.io.members.MemberReader;
import tournamentlab.io.members.MemberWriter;
import tournamentlab.io.members.Packed;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.construction.Step;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.math.game.Validator;
import tournamentlab.page.build.model.StepWords;
import tournamentlab.page.scores.model.ConditionWords;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** The exercise in which the student reverses games until the row sums are the given scores. */
public record Build(Family family, int[] scores, Matrix current) implements Exercise {
  @Override
  public ExerciseKind kind() {
    return ExerciseKind.BUILD;
  }

  static Build set(Givens givens) {
    ConditionWords.require(givens.family(), givens.scores());
    return towards(givens.family(), givens.scores());
  }

  /**
   * The task at its start, with all games going the same way. If that would already be a solution,
   * the games all go the opposite way. The scores need not be feasible.
   */
  static Build towards(Family family, int[] scores) {
    Matrix start = Games.member(family, scores.length, (i, j) -> false);
    return new Build(
        family,
        scores,
        Arrays.equals(start.scores(), scores)
            ? Games.member(family, scores.length, (i, j) -> true)
            : start);
  }

  @Override
  public Build building() {
    return this;
  }

  @Override
  public Build unworked() {
    return towards(family, scores);
  }

  @Override
  public Build flip(int i, int j) {
    return new Build(family, scores, Games.flip(family, current, i, j));
  }

  @Override
  public String task() {
    return "Build "
        + Games.noun(family)
        + " with the scores "
        + Words.join(scores, ", ")
        + ". "
        + instruction();
  }

  String instruction() {
    return "Choose a game in the picture to reverse it"
        + (family.hasLoops() ? ", or a loop's place to add or remove the loop" : "")
        + (family.symmetry() == Symmetry.NONE ? "." : ". Its mirror game turns with it.");
  }

  @Override
  public double score() {
    return 1 - (double) (off(1).length + off(-1).length) / scores.length;
  }

  /** The players with too many wins if {@code sign} is 1, or with too few if it is −1. */
  private int[] off(int sign) {
    int[] sums = current.scores();
    return Ints.filter(
        Ints.range(scores.length), player -> Integer.signum(sums[player] - scores[player]) == sign);
  }

  @Override
  public String feedback(Names names) {
    if (solved()) {
      return "Solved: every player has the score that was asked for.";
    }
    return "Too many wins: "
        + names.inSentence(off(1))
        + ". Too few: "
        + names.inSentence(off(-1))
        + ".";
  }

  @Override
  public String hint(int level, Names names) {
    if (level == 1 && !diagonalsFit()) {
      return family == Family.LOOPY
          ? "Start with the loops. The scores must add up to the number of games and loops, so they say how many there are."
          : "Start with the "
              + Loops.noun(family)
              + "s. Comparing each score with its mirror's says who has them.";
    }
    if (level == 1) {
      return "Start at a player with too many wins, and follow arrows until you reach one with too few. Then reverse those arrows."
          + (family == Family.LOOPY
              ? " You can also move a loop from the one player to the other."
              : "");
    }
    int cell = helpfulCell();
    int i = cell / scores.length;
    int j = cell % scores.length;
    return i == j
        ? "Add or remove the loop of " + names.inSentence(i) + "."
        : "Reverse the game between " + names.inSentence(i, j) + ".";
  }

  /** Whether the loops are already right, so that reversing games is enough to solve the task. */
  private boolean diagonalsFit() {
    return family == Family.LOOPY
        ? Ints.sum(scores) == Ints.sum(current.scores())
        : Arrays.equals(Loops.points(family, scores), Loops.points(family, current.scores()));
  }

  /**
   * The cell that a hint tells the student to flip, as row * n + column. Of the cells that differ
   * from one fixed solution, it is the one that brings the scores closest. Always aiming at the
   * same solution ensures that following the hints solves the task in the end.
   */
  int helpfulCell() {
    int n = scores.length;
    Matrix solution = Construction.member(family, scores);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < n * n; cell++) {
      if (solution.get(cell / n, cell % n) != current.get(cell / n, cell % n)) {
        int[] sums = Games.flip(family, current, cell / n, cell % n).scores();
        double error =
            Ints.sum(Ints.map(Ints.range(n), player -> Math.abs(sums[player] - scores[player])));
        if (error < least) {
          least = error;
          best = cell;
        }
      }
    }
    return best;
  }

  @Override
  public void saveTask(MemberWriter out) {
    // The scores are the whole task.
  }

  @Override
  public void saveWork(MemberWriter out) {
    out.putMatrix("from", current);
  }

  /** A matrix that comes without scores is not work. It only says which scores to reach. */
  @Override
  public Build withSavedWork(MemberReader saved) {
    Matrix work = saved.has("scores") ? saved.matrix("from", family) : null;
    if (work == null) {
      return this;
    }
    if (work.order() != scores.length) {
      throw new IllegalArgumentException(
          "The matrix has "
              + Words.count(work.order(), "player")
              + ", but there are "
              + scores.length
              + " scores.");
    }
    return new Build(family, scores, work);
  }

  @Override
  public String identity() {
    return Words.join(scores, ",");
  }

  @Override
  public String workCode() {
    return "b" + Packed.matrix(current);
  }

  @Override
  public Build withWorkCode(String code) {
    return withPacked(code.substring(1));
  }

  Build withPacked(String text) {
    Matrix work = Packed.matrix(text);
    if (work == null || work.order() != scores.length) {
      throw Exercises.misfit();
    }
    Validator.require(family, work);
    return new Build(family, scores, work);
  }

  @Override
  public Build variant(int seed) {
    return towards(family, new Variants(this, seed).scoresLike(scores, true));
  }

  @Override
  public Build evenVariant(int seed, boolean heads) {
    EvenVariants draw = new EvenVariants(this, seed);
    return towards(family, draw.middling(variant(draw.seed()).scores));
  }

  @Override
  public Build solution() {
    return new Build(family, scores, Construction.member(family, scores));
  }

  @Override
  public Picture picture(Names names) {
    return Picture.of(family, current, names).towards(scores);
  }

  @Override
  public boolean prefersMatrix() {
    return true;
  }

  @Override
  public WorksheetTask printed(Names names) {
    return WorksheetTask.of(
            "Build "
                + Games.noun(family)
                + " with "
                + WorksheetTask.scores(scores, names)
                + ". Fill in the grid, with a 1 where the row's player wins, or draw an arrow from each winner.")
        .withMatrixAndDigraph(Picture.toFillIn(family, names, scores));
  }

  @Override
  public WorksheetTask printedSolution(Names names) {
    Construction built = Construction.of(family, scores, step -> true);
    List<Step.Kind> unsaid = List.of(Step.Kind.START, Step.Kind.SORT);
    return WorksheetTask.of(
            "One way to get "
                + WorksheetTask.scores(scores, names)
                + ". Any tournament with these row sums is right.")
        .withSteps(
            IntStream.range(0, built.steps().size())
                .filter(index -> !unsaid.contains(built.steps().get(index).kind()))
                .mapToObj(index -> StepWords.sentence(built, index, names))
                .toList())
        .withMatrixAndDigraph(Picture.of(family, built.matrix(), names));
  }

  @Override
  public String brief(boolean tossed) {
    return "scores " + Words.join(scores, " ");
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.build(this);
  }
}

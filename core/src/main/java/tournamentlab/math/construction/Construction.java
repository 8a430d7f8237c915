package tournamentlab.math.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.math.game.Transforms;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** One member with given scores, and the steps that built it. */
public record Construction(Family family, Matrix matrix, List<Step> steps) {
  /**
   * Builds a member in O(n²), with no details of its steps. Throws, with the reason, if there is
   * none.
   */
  public static Matrix member(Family family, int[] scores) {
    return of(family, scores, step -> false).matrix();
  }

  /** As {@link #member}. Steps that are not chosen for detail have only their kind and pivots. */
  public static Construction of(Family family, int[] scores, IntPredicate detailed) {
    Limits.checkScores(scores);
    Limits.checkOrder(scores.length);
    Existence.require(family, scores);
    List<Step> steps = new ArrayList<>();
    Bordering work = new Bordering(family.symmetry(), scores, steps, detailed);
    if (family == Family.LOOPY) {
      // Theorem 6: the loops can go to the highest scores.
      int[] ranking = Ints.sortedBy(work.lineUp, scores);
      for (int place = Transforms.expandScores(scores)[0]; place < ranking.length; place++) {
        work.board.setOne(ranking[place], ranking[place]);
      }
    }
    Loops.place(family, scores, work.board);
    if (family.hasLoops() || family.hasHankelLoops()) {
      work.countLoops();
    }
    switch (family.symmetry()) {
      case NONE -> Ryser.run(work);
      case HANKEL -> HankelAlgorithm.run(work);
      case SKEW_HANKEL -> SkewHankelAlgorithm.run(work);
    }
    return new Construction(family, work.board.toMatrix(), steps);
  }

  /** The cells that are decided once the given step is done, as the 1s of a matrix. O(n²/32). */
  public Matrix filled(int step) {
    int n = matrix.order();
    Board open = new Board(Symmetry.NONE, n);
    int[] lineUp = steps.get(step).lineUp();
    int[] waiting = new int[open.stride];
    for (int player : lineUp) {
      waiting[player >> 5] |= 1 << player;
    }
    Arrays.fill(open.bits, -1);
    for (int player : lineUp) {
      for (int word = 0; word < open.stride; word++) {
        open.bits[player * open.stride + word] = ~waiting[word];
      }
      // The main diagonal, and the Hankel diagonal of a skew-Hankel family, are filled in by the
      // first step after the start. A diagonal cell that has no game is decided from the start.
      for (int other : new int[] {player, open.mirror(player)}) {
        boolean diagonal = other == player || family.symmetry() == Symmetry.SKEW_HANKEL;
        if (diagonal && (step > 0 || !Games.plays(family, n, player, other))) {
          open.setOne(player, other);
        }
      }
    }
    return open.toMatrix();
  }

  /** One sentence on a step. */
  public String sentence(int index, Names names) {
    Step step = steps.get(index);
    int[] pivots = step.pivots();
    String beats =
        pivots.length == 0 ? "" : " beats " + names.inSentence(Ints.sorted(step.beaten()));
    return switch (step.kind()) {
      case START -> "Start with an empty matrix: every player still needs its whole score.";
      case SORT ->
          family.symmetry() == Symmetry.NONE
              ? "Sort the players by the wins they still need."
              : "Sort the players by the wins they still need, keeping mirror players in mirror"
                  + " places.";
      case LOOPS -> loopSentence(names);
      case CENTRE -> names.opening(pivots) + ", the centre," + beats + rest(step);
      case BORDER ->
          family.symmetry() == Symmetry.NONE
              ? names.opening(pivots) + ", who needs the most wins," + beats + rest(step)
              : names.opening(pivots[0])
                  + ", who needs the fewest wins,"
                  + beats
                  + (step.beaten().length < step.lineUp().length
                          || family.symmetry() == Symmetry.HANKEL
                      ? " and loses its other remaining games"
                      : "")
                  + ". Symmetry fills in its mirror, "
                  + names.inSentence(pivots[1])
                  + ".";
    };
  }

  /** Why a step chose those opponents; empty if it had no choice. */
  public String reason(int index, Names names) {
    Step step = steps.get(index);
    boolean choice = step.beaten().length > 0 && step.beaten().length < step.lineUp().length;
    if (step.kind() != Step.Kind.BORDER && step.kind() != Step.Kind.CENTRE) {
      return "";
    }
    String who = names.opening(step.pivots()[0]);
    if (!choice) {
      return who
          + (step.beaten().length == 0 ? " needs no more wins." : " needs every win that is left.");
    }
    String whom =
        family.symmetry() == Symmetry.SKEW_HANKEL
            ? "the pairs that need the fewest wins"
            : step.kind() == Step.Kind.CENTRE
                ? "the player of each pair who needs fewer wins"
                : "those who need the fewest wins";
    return "Beating " + whom + " leaves wins for those who need them most.";
  }

  private static String rest(Step step) {
    return step.beaten().length < step.lineUp().length
        ? " and loses its other remaining games."
        : ".";
  }

  private String loopSentence(Names names) {
    int[] players = Ints.range(matrix.order());
    int[] looped = Ints.filter(players, player -> matrix.get(player, player));
    String cause = family == Family.LOOPY ? "The total of the scores" : "Comparing mirror scores";
    if (family.hasHankelLoops()) {
      int last = matrix.order() - 1;
      String across =
          names.inSentence(Ints.filter(players, player -> matrix.get(player, last - player)));
      return !family.hasLoops()
          ? cause + " shows who has a point on the Hankel diagonal: " + across + "."
          : "The loops go to "
              + names.inSentence(looped)
              + ", and the points on the Hankel diagonal to "
              + across
              + ". "
              + (Loops.freePairs(family, matrix.scores()).length == 0
                  ? "The mirror scores leave no choice."
                  : "Two mirror players with equal scores could swap theirs.");
    }
    if (looped.length == 0) {
      return cause + " shows that nobody has a loop.";
    }
    return family == Family.LOOPY
        ? cause
            + " calls for "
            + Words.count(looped.length, "loop")
            + ", given to the highest scores: "
            + names.inSentence(looped)
            + "."
        : cause + " shows who has a loop: " + names.inSentence(looped) + ".";
  }
}

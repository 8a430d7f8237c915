package tournamentlab.page.build.model;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.construction.Step;
import tournamentlab.math.game.Loops;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** The steps of a construction, in a student's words. */
public final class StepWords {
  private StepWords() {}

  /** One sentence on a step. */
  public static String sentence(Construction built, int index, Names names) {
    Family family = built.family();
    Step step = built.steps().get(index);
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
      case LOOPS -> loopSentence(family, built.matrix(), names);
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
  public static String reason(Construction built, int index, Names names) {
    Family family = built.family();
    Step step = built.steps().get(index);
    boolean choice = step.beaten().length > 0 && step.beaten().length < step.lineUp().length;
    if (step.kind() != Step.Kind.BORDER && step.kind() != Step.Kind.CENTRE) {
      return "";
    }
    String who = names.opening(step.pivots()[0]);
    if (!choice) {
      return who
          + (step.beaten().length == 0 ? " needs no more wins." : " needs every win that is left.");
    }
    String whom = "those who need the fewest wins";
    if (family.symmetry() == Symmetry.SKEW_HANKEL) {
      whom = "the pairs that need the fewest wins";
    } else if (step.kind() == Step.Kind.CENTRE) {
      whom = "the player of each pair who needs fewer wins";
    }
    return "Beating " + whom + " leaves wins for those who need them most.";
  }

  private static String rest(Step step) {
    return step.beaten().length < step.lineUp().length
        ? " and loses its other remaining games."
        : ".";
  }

  private static String loopSentence(Family family, Matrix matrix, Names names) {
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

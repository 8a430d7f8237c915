package tournamentlab.page.exercise.model;

import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;

/**
 * Is this vector feasible? If not, which players prove it?
 *
 * @param answer what the student has said, if anything
 * @param picked the players offered as a proof, in ascending order
 */
public record Decide(Family family, int[] scores, Reply answer, int[] picked) implements Exercise {
  /** An answer to the question. */
  public enum Reply {
    NONE,
    YES,
    NO
  }

  static Decide of(Family family, int[] scores) {
    Limits.checkScores(scores);
    return new Decide(family, scores, Reply.NONE, new int[0]);
  }

  @Override
  public ExerciseKind kind() {
    return ExerciseKind.DECIDE;
  }

  @Override
  public Decide unworked() {
    return of(family, scores);
  }

  public Decide toggle(int player) {
    return new Decide(family, scores, Reply.NONE, Ints.sorted(Ints.toggle(picked, player)));
  }

  public Decide answer(boolean feasible) {
    return new Decide(family, scores, feasible ? Reply.YES : Reply.NO, picked);
  }

  @Override
  public String task() {
    return "Is there "
        + Games.noun(family)
        + " with these scores? If there is none, first pick the players whose scores prove it.";
  }

  @Override
  public double score() {
    if (answer == Reply.NONE || Existence.holds(family, scores) != (answer == Reply.YES)) {
      return 0;
    }
    return answer == Reply.YES
            || (picked.length > 0 && Proof.judge(family, scores, picked, Names.NONE).valid())
        ? 1
        : 0.5;
  }

  @Override
  public String feedback(Names names) {
    if (answer == Reply.YES) {
      return solved()
          ? "Right. Here is one such tournament."
          : "No, there is none. Check the total"
              + (family.symmetry() == Symmetry.NONE ? "," : ", the mirror pairs,")
              + " and whether the lowest scorers have enough wins for the games among themselves.";
    }
    if (answer == Reply.NONE) {
      return "";
    }
    if (picked.length == 0) {
      return "That needs a proof. Pick the players whose scores cannot be right, then answer"
          + " again.";
    }
    Proof.Judgement judgement = Proof.judge(family, scores, picked, names);
    return (judgement.valid() ? "Right. " : "That proves nothing yet. ") + judgement.reason();
  }

  @Override
  public String hint(int level, Names names) {
    if (level == 1) {
      return family.symmetry() == Symmetry.NONE
          ? "Each game gives one win"
              + (family.hasLoops() ? ", and so does each loop" : "")
              + ". Count the games, and add up the scores."
          : "Compare the first score with the last, the second with the last but one, and so on."
              + " Then add them all up.";
    }
    if (level == 2) {
      return "Take the lowest scores first. Those players must at least win the games that they"
          + " play among themselves.";
    }
    Existence.Fault fault = new Existence(family, scores, names).fault();
    return fault == null
        ? "Try as you may, no set of players has too few wins."
        : "Look at " + names.inSentence(fault.players()) + ".";
  }
}

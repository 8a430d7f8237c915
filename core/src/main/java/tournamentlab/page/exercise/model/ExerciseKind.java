package tournamentlab.page.exercise.model;

import java.util.function.Function;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Choice;

/** The kinds of exercise. Each is registered here, and all else about it is in its own record. */
public enum ExerciseKind implements Choice {
  DECIDE(
      "Decide",
      Basis.ANY_SCORES,
      Decide::set,
      "Are the scores possible? If not, prove it.",
      "A correct “no” without a proof earns half marks."),
  BUILD(
      "Build",
      Basis.FEASIBLE_SCORES,
      Build::set,
      "Choose who wins each game, until the scores match.",
      "Each score that matches earns part of the marks."),
  SWITCH(
      "Switch",
      Basis.TWO_MEMBERS,
      Switch::set,
      "Reach B in as few moves as you can.",
      "Each game that you bring closer to B earns part of the marks."),
  KING(
      "King",
      Basis.TOURNAMENT,
      King::set,
      "Find a player who reaches all others in two steps.",
      "Each two-step win that you show earns part of the marks."),
  PATH(
      "Path",
      Basis.TOURNAMENT,
      HamiltonianPath::set,
      "Line up the players so that each beats the next.",
      "The longest unbroken stretch of your line earns part of the marks.");

  /** What a kind of exercise is about. */
  public enum Basis {
    ANY_SCORES,
    FEASIBLE_SCORES,
    TWO_MEMBERS,
    /** One tournament, in which every two players meet. */
    TOURNAMENT
  }

  private final String title;
  private final Basis basis;

  @SuppressWarnings("ImmutableEnumChecker") // It refers to a static method, and so has no state.
  private final Function<Givens, Exercise> setter;

  private final String summary;
  private final String partMarks;

  ExerciseKind(
      String title,
      Basis basis,
      Function<Givens, Exercise> setter,
      String summary,
      String partMarks) {
    this.title = title;
    this.basis = basis;
    this.setter = setter;
    this.summary = summary;
    this.partMarks = partMarks;
  }

  @Override
  public String title() {
    return title;
  }

  public Basis basis() {
    return basis;
  }

  public String summary() {
    return summary;
  }

  /** A sentence that tells the student how unfinished work is marked. */
  public String partMarks() {
    return partMarks;
  }

  /** A task of this kind, with no work on it. Throws, naming the cause, if none can be set. */
  public Exercise set(Givens givens) {
    Exercises.checkOrder(givens.scores().length, 1);
    return setter.apply(givens);
  }

  /**
   * The family in which to set this kind of exercise, given the family that the user has chosen. A
   * kind that needs every two players to meet uses the ordinary family in place of a skew-Hankel
   * one.
   */
  public Family familyFor(Family chosen) {
    return basis == Basis.TOURNAMENT && chosen.symmetry() == Symmetry.SKEW_HANKEL
        ? Family.ORDINARY
        : chosen;
  }
}

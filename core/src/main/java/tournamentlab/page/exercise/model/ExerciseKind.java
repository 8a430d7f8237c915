package tournamentlab.page.exercise.model;

import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Choice;

/** The kinds of exercise. */
public enum ExerciseKind implements Choice {
  DECIDE("Decide"),
  BUILD("Build"),
  SWITCH("Switch"),
  KING("King"),
  PATH("Path");

  private final String title;

  ExerciseKind(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }

  public String summary() {
    return switch (this) {
      case DECIDE -> "Are the scores possible? If not, prove it.";
      case BUILD -> "Choose who wins each game, until the scores match.";
      case SWITCH -> "Reach B in as few moves as you can.";
      case KING -> "Find a player who reaches all others in two steps.";
      case PATH -> "Line up the players so that each beats the next.";
    };
  }

  /** Whether the task is about one tournament, in which every two players meet. */
  public boolean givesTournament() {
    return this == KING || this == PATH;
  }

  /**
   * The family in which to set this kind of exercise, given the family that the user has chosen.
   * King and Path need every two players to meet, so they use the ordinary family in place of a
   * skew-Hankel one.
   */
  public Family familyFor(Family chosen) {
    return givesTournament() && chosen.symmetry() == Symmetry.SKEW_HANKEL
        ? Family.ORDINARY
        : chosen;
  }

  /** A sentence that tells the student how unfinished work is marked. */
  public String partMarks() {
    return switch (this) {
      case DECIDE -> "A correct “no” without a proof earns half marks.";
      case BUILD -> "Each score that matches earns part of the marks.";
      case SWITCH -> "Each game that you bring closer to B earns part of the marks.";
      case KING -> "Each two-step win that you show earns part of the marks.";
      case PATH -> "The longest unbroken stretch of your line earns part of the marks.";
    };
  }
}

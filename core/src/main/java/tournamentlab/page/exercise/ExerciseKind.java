package tournamentlab.page.exercise;

import tournamentlab.library.support.Choice;

/** The kinds of exercise. */
public enum ExerciseKind implements Choice {
  DECIDE("Decide"),
  BUILD("Build"),
  SWITCH("Switch");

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
      case BUILD -> "Set the games until the scores match.";
      case SWITCH -> "Reach B in as few moves as you can.";
    };
  }
}

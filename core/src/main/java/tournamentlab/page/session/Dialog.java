package tournamentlab.page.session;

import tournamentlab.support.Choice;

/** The dialogs. One that is open takes the place of the stage. */
public enum Dialog implements Choice {
  EXAMPLES("Examples"),
  EXERCISES("Exercises"),
  OPEN("Open"),
  SHARE("Share"),
  EXPORT("Export"),
  HELP("Help"),
  /**
   * The ways to all the others, where there is no room for a button each. In a presentation it is
   * the side column instead.
   */
  MENU("Menu");

  private final String title;

  Dialog(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

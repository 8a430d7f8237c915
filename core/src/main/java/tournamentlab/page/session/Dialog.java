package tournamentlab.page.session;

import tournamentlab.support.Choice;

/** The dialogs of the toolbar, in its order. */
public enum Dialog implements Choice {
  EXAMPLES("Examples"),
  EXERCISES("Exercises"),
  OPEN("Open"),
  SHARE("Share"),
  EXPORT("Export"),
  HELP("Help");

  private final String title;

  Dialog(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

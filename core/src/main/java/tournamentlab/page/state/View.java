package tournamentlab.page.state;

import tournamentlab.support.Choice;

/** The four tabs of the page. */
public enum View implements Choice {
  BUILD("Build"),
  SWITCH("Switch"),
  EXPLORE("Explore"),
  FACTS("Facts");

  private final String title;

  View(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

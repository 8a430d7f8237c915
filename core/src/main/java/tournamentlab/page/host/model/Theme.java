package tournamentlab.page.host.model;

import tournamentlab.support.Choice;

/** The colours of an element. */
public enum Theme implements Choice {
  AUTO("as the site, or the system"),
  LIGHT("light"),
  DARK("dark");

  private final String title;

  Theme(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

package tournamentlab.page.switching.model;

import tournamentlab.support.Choice;

/** The ways in which Switch shows moves. */
public enum SwitchList implements Choice {
  PATH("The path"),
  HAND("By hand"),
  STRIP("All at once");

  private final String title;

  SwitchList(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

package tournamentlab.page.state;

import tournamentlab.library.support.Choice;

/** The two lists of moves in Switch. */
public enum SwitchList implements Choice {
  PATH("The path"),
  HAND("By hand");

  private final String title;

  SwitchList(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

package tournamentlab.page.host.model;

import tournamentlab.support.Choice;

/** How much of the lab an element shows. */
public enum Controls implements Choice {
  FULL("all controls"),
  PLAYER("the player"),
  NONE("just the pictures");

  private final String title;

  Controls(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

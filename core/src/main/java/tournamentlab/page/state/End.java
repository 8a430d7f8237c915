package tournamentlab.page.state;

import tournamentlab.support.Choice;

/** The two tournaments that a path joins. */
public enum End implements Choice {
  A("A, the start"),
  B("B, the goal");

  private final String title;

  End(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

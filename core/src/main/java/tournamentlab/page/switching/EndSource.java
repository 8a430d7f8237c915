package tournamentlab.page.switching;

import tournamentlab.support.Choice;

/** Where a new A or B can come from. */
public enum EndSource implements Choice {
  BUILT("As Build makes it"),
  SHUFFLED("At random"),
  SCREEN("The one on screen"),
  PASTED("Paste or open…");

  private final String title;

  EndSource(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

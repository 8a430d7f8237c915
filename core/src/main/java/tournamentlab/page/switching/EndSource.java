package tournamentlab.page.switching;

import tournamentlab.support.Choice;

/** Where a new A or B can come from. */
public enum EndSource implements Choice {
  BUILT("Constructed"),
  SHUFFLED("Shuffled"),
  SCREEN("On screen"),
  PASTED("Pasted…");

  private final String title;

  EndSource(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

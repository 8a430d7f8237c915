package tournamentlab.page.facts.model;

import tournamentlab.support.Choice;

/** The facts that can be highlighted in the pictures. */
public enum Fact implements Choice {
  NONE(""),
  COMPONENTS("Strong components"),
  KINGS("Kings"),
  PATH("Hamiltonian path"),
  CYCLE("Hamiltonian cycle"),
  THREE_CYCLE("3-cycles");

  private final String title;

  Fact(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

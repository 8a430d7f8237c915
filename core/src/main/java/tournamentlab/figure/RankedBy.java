package tournamentlab.figure;

import tournamentlab.support.Choice;

/** What decides the places in the standings. */
public enum RankedBy implements Choice {
  WINS("By wins"),
  /** One-step plus two-step wins, as school courses rank a dominance matrix. */
  DOMINANCE("By dominance, M + M²");

  private final String title;

  RankedBy(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

package tournamentlab.page.explore.model;

import tournamentlab.support.Choice;

/** The parts of Explore. */
public enum ExploreTab implements Choice {
  MEMBERS("Members"),
  CLASSES("Isomorphism"),
  SAMPLE("Sample"),
  GRAPH("Switch graph"),
  VECTORS("All score vectors");

  private final String title;

  ExploreTab(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}

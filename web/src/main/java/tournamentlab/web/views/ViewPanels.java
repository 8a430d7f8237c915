package tournamentlab.web.views;

import tournamentlab.page.loop.Views;
import tournamentlab.page.state.View;

/** The front ends of the lab's views, for one element. */
final class ViewPanels {
  private final BuildPanel build;
  private final SwitchPanel switching;
  private final ExplorePanel explore;
  private final FactsPanel facts;

  ViewPanels(Views views) {
    build = new BuildPanel(views.build());
    switching = new SwitchPanel(views.switching());
    explore = new ExplorePanel(views.explore());
    facts = new FactsPanel(views.facts());
  }

  /** The front end's one switch over the views. */
  ViewPanel of(View view) {
    return switch (view) {
      case BUILD -> build;
      case SWITCH -> switching;
      case EXPLORE -> explore;
      case FACTS -> facts;
    };
  }
}

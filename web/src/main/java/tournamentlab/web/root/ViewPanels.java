package tournamentlab.web.root;

import tournamentlab.page.loop.Views;
import tournamentlab.page.state.View;
import tournamentlab.web.build.BuildPanel;
import tournamentlab.web.explore.ExplorePanel;
import tournamentlab.web.facts.FactsPanel;
import tournamentlab.web.stage.ViewPanel;
import tournamentlab.web.switching.SwitchPanel;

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

  /** The panel for a view. This is the only {@code switch} on {@link View} in the front end. */
  ViewPanel of(View view) {
    return switch (view) {
      case BUILD -> build;
      case SWITCH -> switching;
      case EXPLORE -> explore;
      case FACTS -> facts;
    };
  }
}

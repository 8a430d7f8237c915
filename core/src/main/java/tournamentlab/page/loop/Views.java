package tournamentlab.page.loop;

import tournamentlab.page.build.BuildView;
import tournamentlab.page.explore.ExploreView;
import tournamentlab.page.facts.FactsView;
import tournamentlab.page.scores.VerdictFigures;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.page.state.View;
import tournamentlab.page.switching.SwitchView;

/** The lab's views, for one element. */
public final class Views {
  private final BuildView build = new BuildView();
  private final SwitchView switching = new SwitchView();
  private final ExploreView explore = new ExploreView();
  private final FactsView facts = new FactsView();
  private final StageBuilder stageBuilder = new StageBuilder(this::of, new VerdictFigures());

  /**
   * The one switch over the views. Their jobs, pictures, figures and steps are asked of the view.
   */
  private LabView of(View view) {
    return switch (view) {
      case BUILD -> build;
      case SWITCH -> switching;
      case EXPLORE -> explore;
      case FACTS -> facts;
    };
  }

  public StageBuilder stageBuilder() {
    return stageBuilder;
  }

  public BuildView build() {
    return build;
  }

  public SwitchView switching() {
    return switching;
  }

  public ExploreView explore() {
    return explore;
  }

  public FactsView facts() {
    return facts;
  }
}

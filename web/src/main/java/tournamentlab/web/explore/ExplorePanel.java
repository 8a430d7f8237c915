package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import tournamentlab.page.explore.ExploreAction.SampleByWalk;
import tournamentlab.page.explore.ExploreView;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Natural;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.stage.EndControls;
import tournamentlab.web.stage.ViewPanel;
import tournamentlab.web.widgets.JobLine;

/**
 * The panel of the Explore view, which is about all tournaments with the given scores. Its tabs
 * show the members of that class in order, the isomorphism classes, random samples, the switch
 * graph, and the other score vectors.
 */
public final class ExplorePanel implements ViewPanel {
  private final MemberPages members = new MemberPages();
  private final Sampler sampler = new Sampler();
  private final VectorList vectors = new VectorList();
  private final ExploreView view;

  public ExplorePanel(ExploreView view) {
    this.view = view;
  }

  @Override
  public Commentary draw(Session session) {
    Natural size = ClassSize.of(session);
    Commentary silent = Commentary.silent(session);
    Commentary said =
        switch (session.state().get(Setting.TAB)) {
          case MEMBERS ->
              size == null ? silent.standingIn(uncounted(session)) : members.draw(session, size);
          case CLASSES -> ClassPages.draw(session);
          case SAMPLE -> sampler.draw(session);
          case GRAPH -> GraphPanel.draw(session, view.graphNarration(session));
          case VECTORS -> silent.standingIn(vectors.draw(session));
        };
    return said.headed(
        choice(
            "tabs small subtabs",
            "What to explore",
            Option.ofSetting(session.state(), Setting.TAB, ExploreTab.values())));
  }

  /**
   * The side column of Explore: the chosen member under the given words, and the buttons that make
   * it the start A or the goal B of Switch.
   */
  static Ui chosen(Session session, List<Ui> pictures, Object words, boolean picked) {
    return div(
        "panel chosen",
        status("label count", words),
        pictures.isEmpty() ? null : pictures.get(0),
        session.shows(Part.TOOLS) ? EndControls.useButtons(session.tournaments(), picked) : null);
  }

  private static Ui uncounted(Session session) {
    Answer<Natural> count = session.answerTo(ClassSize.count(session.tournaments()));
    return div(
        "stack waiting",
        JobLine.of(count, "Counting"),
        count.running()
            ? null
            : div("row", button("primary", "Sample by random switches", new SampleByWalk())));
  }
}

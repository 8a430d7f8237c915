package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;

import tournamentlab.library.support.Natural;
import tournamentlab.page.action.ExploreAction.SampleByWalk;
import tournamentlab.page.narration.OnScreen;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * The whole class: its members in order, random samples, its switch graph, and the other vectors.
 */
final class ExploreView {
  private final Gallery gallery = new Gallery();
  private final ClassList classes = new ClassList();
  private final Sampler sampler = new Sampler();
  private final GraphPanel graph = new GraphPanel();
  private final VectorList vectors = new VectorList();

  Commentary draw(Session session) {
    Scene scene = session.scene();
    ExploreTab tab = session.state().get(Setting.TAB);
    Natural size = Questions.size(session);
    Ui content =
        switch (tab) {
          case MEMBERS -> size == null ? uncounted(session) : gallery.draw(session, size);
          case CLASSES -> classes.draw(session);
          case SAMPLE -> sampler.draw(session);
          case GRAPH -> graph.draw(session);
          case VECTORS -> vectors.draw(session);
        };
    Ui tabs =
        choice(
            "tabs small",
            "What to explore",
            Option.ofSetting(session.state(), Setting.TAB, ExploreTab.values()));
    return new Commentary(
        OnScreen.plain(scene),
        div("panel", session.isFigure() ? null : tabs, content.with("data-key", tab.id())));
  }

  private static Ui uncounted(Session session) {
    Answer<Natural> count = session.answerTo(Questions.count(session.scene()));
    return div(
        "stack",
        JobLine.of(count, "Counting"),
        count.running()
            ? null
            : div("row", button("primary", "Sample by the walk", new SampleByWalk())));
  }
}

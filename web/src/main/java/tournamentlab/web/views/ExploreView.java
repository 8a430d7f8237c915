package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;

import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Natural;
import tournamentlab.page.state.Scene;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;

/**
 * The whole class: its members in order, random samples, its switch graph, and the other vectors.
 */
final class ExploreView {
  private final Lab lab;
  private final SwitchView switching;
  private final Gallery gallery;
  private final Sampler sampler;
  private final GraphPanel graph;
  private final VectorList vectors;
  private String tab = "members";

  ExploreView(Lab lab, SwitchView switching) {
    this.lab = lab;
    this.switching = switching;
    this.gallery = new Gallery(lab);
    this.sampler = new Sampler(lab);
    this.graph = new GraphPanel(lab);
    this.vectors = new VectorList(lab);
  }

  Stage draw() {
    Answer<Natural> count = ScoreForm.count(lab);
    Natural size = count.value();
    Ui content;
    if (tab.equals("sample")) {
      content = sampler.draw();
    } else if (tab.equals("vectors")) {
      content = vectors.draw();
    } else if (size == null) {
      Runnable walk =
          () -> {
            tab = "sample";
            sampler.useWalk();
          };
      content =
          div(
              "stack",
              Progress.of(lab, count, "Counting"),
              count.running() ? null : div("row", button("primary", "Sample by the walk", walk)));
    } else {
      content = tab.equals("graph") ? graph.draw(size) : gallery.draw(size);
    }
    Scene scene = lab.scene();
    Ui tabs =
        choice(
            "tabs small",
            "What to explore",
            choices("members|Members|sample|Sample|graph|Switch graph|vectors|All score vectors"),
            tab,
            chosen -> tab = chosen);
    return new Stage(
        Picture.of(scene.family(), scene.onScreen(), scene.names()),
        div("panel", tabs, content.with("data-key", tab)),
        tab.equals("graph") && size != null && GraphPanel.fits(size) ? switching.bar() : null,
        null);
  }
}

package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.MoveKind;
import tournamentlab.figure.Node;
import tournamentlab.figure.Sentence;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.math.switching.Moves;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.page.explore.ExploreAction.ToggleMoveKind;
import tournamentlab.page.explore.ExploreJobs;
import tournamentlab.page.explore.GraphNarration;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.stage.EndControls;
import tournamentlab.web.widgets.JobLine;

/**
 * The panel beside the switch graph. Its legend has a checkbox for each kind of move, with which
 * the user can turn that kind off.
 */
final class GraphPanel {
  private GraphPanel() {}

  /**
   * The words and controls that go with the graph. {@code told} is null until the graph has been
   * worked out.
   */
  static Commentary draw(Session session, @Nullable GraphNarration told) {
    Tournaments tournaments = session.tournaments();
    LayOutGraph question = ExploreJobs.graph(session);
    Ui waiting =
        question == null
            ? JobLine.of(session.answerTo(ClassSize.count(tournaments)), "Counting")
            : JobLine.of(session.answerTo(question), "Drawing");
    Sentence sentence =
        told == null
            ? Sentence.NONE
            : Sentence.of(told.aboutThePath()).because(told.aboutTheNodes());
    return Commentary.of(tournaments.picture(), sentence)
        .withPanel(
            pictures ->
                div(
                    "panel",
                    status("", told == null ? "" : told.shape()).with("id", "shape"),
                    kinds(session),
                    merging(session),
                    !session.shows(Part.PATH) ? null : EndControls.searching(session),
                    session.shows(Part.TOOLS)
                        ? ExplorePanel.chosen(session, pictures, "The chosen node", true)
                        : pictures.isEmpty() ? null : pictures.get(0)))
        .standingIn(div("waiting", waiting));
  }

  private static @Nullable Ui merging(Session session) {
    boolean merged = session.state().get(Setting.MERGED);
    if (ExploreJobs.mustMerge(session)) {
      return p(
          "",
          "With more than "
              + SwitchGraph.MOST_MEMBERS
              + " members, those that are isomorphic share a node.");
    }
    return !session.shows(Part.PATH)
        ? null
        : checkbox(
            "One node for each isomorphism class", merged, new Choose<>(Setting.MERGED, !merged));
  }

  private static Ui kinds(Session session) {
    Tournaments tournaments = session.tournaments();
    List<MoveKind> kinds = Moves.kinds(tournaments.family());
    Ui legend = div("stack tight");
    for (int i = 0; i < kinds.size(); i++) {
      MoveKind kind = kinds.get(i);
      if (kind != MoveKind.HANKEL_THREE_CYCLE || tournaments.order() % 2 == 1) {
        Node swatch =
            new Node("svg", "figure swatch")
                .set("aria-hidden", "true")
                .add(new Node("path", "edge kind" + i).set("d", "M0 6h26"));
        legend.add(
            checkbox(
                    swatch,
                    !session.state().get(Setting.OFF).contains(kind),
                    new ToggleMoveKind(kind))
                .add(Definitions.of(kind)));
      }
    }
    return legend;
  }
}

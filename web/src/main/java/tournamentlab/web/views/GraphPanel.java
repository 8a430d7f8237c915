package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.figure.Node;
import tournamentlab.library.operation.LayOutGraph;
import tournamentlab.library.support.Memo;
import tournamentlab.library.support.Natural;
import tournamentlab.library.switching.Moves;
import tournamentlab.page.action.ExploreAction.ShowMember;
import tournamentlab.page.action.ExploreAction.ToggleMoveKind;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.narration.GraphNarration;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.web.dom.Ui;

/** The switch graph of a small class, with kinds of move that can be turned off. */
final class GraphPanel {
  private final Memo<GraphNarration> narration = new Memo<>();

  private final Memo<Integer> node = new Memo<>();

  Ui draw(Session session) {
    LayOutGraph question = Questions.graph(session);
    boolean merged = session.state().get(Setting.MERGED);
    Ui merging =
        checkbox(
            "One dot for each isomorphism class", merged, new Choose<>(Setting.MERGED, !merged));
    Answer<Natural> count = session.answerTo(Questions.count(session.scene()));
    if (question == null && count.running()) {
      return div("stack", JobLine.of(count, "Counting"), merging);
    } else if (question == null) {
      return div(
          "stack",
          p(
              "muted",
              "The switch graph is drawn with up to "
                  + SwitchGraph.MOST_MEMBERS
                  + " dots. Merge the members that are isomorphic, or pick a smaller class under All score vectors."),
          merging);
    }
    Scene scene = session.scene();
    LayOutGraph.Drawn drawn = session.valueOf(question);
    GraphNarration told =
        drawn == null
            ? null
            : narration.get(
                () -> GraphNarration.of(session.state(), drawn),
                drawn.places(),
                scene.from(),
                scene.path());
    Ui legend =
        div(
            "stack",
            status("", told == null ? "" : told.shape()).with("id", "shape"),
            session.isStill() ? null : merging);
    List<MoveKind> kinds = Moves.kinds(scene.family());
    for (int i = 0; i < kinds.size(); i++) {
      MoveKind kind = kinds.get(i);
      if (kind != MoveKind.HANKEL_THREE_CYCLE || scene.order() % 2 == 1) {
        Node swatch =
            new Node("svg", "swatch")
                .set("aria-hidden", "true")
                .add(new Node("path", "edge kind" + i).set("d", "M0 6h26"));
        legend.add(
            checkbox(swatch, !question.off().contains(kind), new ToggleMoveKind(kind))
                .add(Definitions.of(kind)));
      }
    }
    return div(
        "graph-panel",
        drawn == null || told == null
            ? div("picture", JobLine.of(session.answerTo(question), "Drawing"))
            : figure(
                told,
                drawn.graph().members(),
                node.get(
                    () -> GraphNarration.node(session.state(), drawn, scene.onScreen()),
                    drawn.places(),
                    scene.onScreen())),
        legend
            .add(
                told == null || session.isStill()
                    ? null
                    : status(told.joined() ? "muted" : "title", told.aboutThePath()))
            .add(session.full() ? EndsPanel.useButtons(scene, true) : null)
            .add(session.isStill() ? null : EndsPanel.searching(session)));
  }

  private static Ui figure(GraphNarration told, List<Matrix> members, int current) {
    return div(
            "picture",
            told.figure(current).set("aria-hidden", "true"),
            status("hidden", "Dot " + (current + 1) + " of " + members.size()))
        .with("role", "application")
        .with("tabindex", 0)
        .label("Switch graph. The up and down arrows go through the members.")
        .with("aria-describedby", "shape")
        .on(
            "click",
            event ->
                data(event, "data-member") < 0
                    ? null
                    : new ShowMember(members.get(data(event, "data-member"))))
        .keys(
            key ->
                key.down() == 0
                    ? null
                    : new ShowMember(
                        members.get((current + members.size() + key.down()) % members.size())));
  }
}

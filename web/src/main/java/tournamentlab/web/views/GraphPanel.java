package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.SwitchGraphFigure;
import tournamentlab.library.operation.LayOutGraph;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.Moves;
import tournamentlab.library.switching.Replay;
import tournamentlab.page.action.ExploreAction.ShowMember;
import tournamentlab.page.action.ExploreAction.ToggleMoveKind;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;

/** The switch graph of a small class, with kinds of move that can be turned off. */
final class GraphPanel {
  private record Visible(Node edges, SwitchGraph.Shape shape) {}

  private final Memo<Visible> visible = new Memo<>();
  private final Memo<int[]> route = new Memo<>();

  Ui draw(Session session) {
    LayOutGraph question = Questions.graph(session);
    if (question == null) {
      return div(
          "stack",
          p(
              "muted",
              "The switch graph is drawn for classes of up to "
                  + SwitchGraph.MOST_MEMBERS
                  + " members. Pick a smaller one under All score vectors."));
    }
    LayOutGraph.Drawn drawn = session.valueOf(question);
    if (drawn == null) {
      return div("stack", JobLine.of(session.answerTo(question), "Drawing"));
    }
    Scene scene = session.scene();
    Family family = scene.family();
    List<MoveKind> off = session.state().get(Setting.OFF);
    List<Matrix> members = drawn.graph().members();
    Visible shown = visible.get(() -> visible(family, drawn, off), drawn.places(), off);
    int[] path = route.get(() -> route(scene, members), drawn.places(), scene.from(), scene.path());
    int current = members.indexOf(scene.onScreen());
    Ui figure =
        div(
                "picture",
                SwitchGraphFigure.draw(shown.edges(), drawn.places(), current, path)
                    .set("aria-hidden", "true"))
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
    Ui legend =
        div(
            "stack",
            status("title", "Member " + (current + 1) + " of " + members.size()),
            status("", summary(shown.shape())).with("id", "shape"));
    List<MoveKind> kinds = Moves.kinds(family);
    for (int i = 0; i < kinds.size(); i++) {
      MoveKind kind = kinds.get(i);
      if (kind != MoveKind.HANKEL_THREE_CYCLE || scene.order() % 2 == 1) {
        Node swatch =
            new Node("svg", "swatch")
                .set("aria-hidden", "true")
                .add(new Node("path", "edge kind" + i).set("d", "M0 6h26"));
        legend.add(
            checkbox(swatch, !off.contains(kind), new ToggleMoveKind(kind))
                .add(Definitions.of(kind)));
      }
    }
    return div(
        "graph-panel",
        figure,
        legend
            .add(p("muted", "The band is the path from A to B."))
            .add(EndsPanel.useButtons())
            .add(EndsPanel.searching(session)));
  }

  private static Visible visible(Family family, LayOutGraph.Drawn drawn, List<MoveKind> off) {
    SwitchGraph graph = drawn.graph().without(off);
    return new Visible(SwitchGraphFigure.edges(family, graph, drawn.places()), graph.shape());
  }

  private static int[] route(Scene scene, List<Matrix> members) {
    Replay replay = new Replay(scene.family(), scene.from(), scene.moves());
    return Ints.map(Ints.range(scene.moves().size() + 1), step -> members.indexOf(replay.at(step)));
  }

  private static String summary(SwitchGraph.Shape shape) {
    String degrees =
        shape.leastDegree() == shape.mostDegree()
            ? "every degree is " + shape.leastDegree()
            : "degrees " + shape.leastDegree() + " to " + shape.mostDegree();
    return Words.count(shape.edges(), "edge")
        + "; "
        + degrees
        + ". "
        + (shape.pieces() == 1
            ? "Connected, with diameter " + shape.diameter() + "."
            : "Without those moves the class falls into " + shape.pieces() + " pieces.");
  }
}

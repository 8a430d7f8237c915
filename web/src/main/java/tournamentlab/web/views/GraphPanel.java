package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.status;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.SwitchGraphFigure;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.Moves;
import tournamentlab.library.switching.Replay;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.state.Scene;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;

/** The switch graph of a small class, with kinds of move that can be turned off. */
final class GraphPanel {
  private record Visible(Node edges, SwitchGraph.Shape shape) {}

  private final Lab lab;
  private final Memo<Visible> visible = new Memo<>();
  private final Memo<int[]> route = new Memo<>();
  private List<MoveKind> off = new ArrayList<>();

  GraphPanel(Lab lab) {
    this.lab = lab;
  }

  static boolean fits(Natural size) {
    return size.atMost(SwitchGraph.MOST_MEMBERS + 1) <= SwitchGraph.MOST_MEMBERS;
  }

  Ui draw(Natural size) {
    if (!fits(size)) {
      return div(
          "stack",
          p(
              "muted",
              "The switch graph is drawn for classes of up to "
                  + SwitchGraph.MOST_MEMBERS
                  + " members. Pick a smaller one under All score vectors."));
    }
    Ui searching = Ends.complete(lab);
    Scene scene = lab.scene();
    Family family = scene.family();
    Answer<Tasks.DrawnGraph> answer =
        lab.jobs.ask(
            "graph",
            lab.brief() && size.atMost(50) < 50,
            () -> Tasks.graph(family, scene.scores()),
            scene.scores());
    Tasks.DrawnGraph drawn = answer.value();
    if (drawn == null) {
      return div("stack", Progress.of(lab, answer, "Drawing"));
    }
    List<Matrix> members = drawn.graph().members();
    Visible shown = visible.get(() -> visible(family, drawn), drawn.places(), off);
    int[] path =
        route.get(() -> route(scene, members), drawn.places(), scene.from(), scene.moves());
    int current = members.indexOf(scene.onScreen());
    IntConsumer jump = member -> lab.edit(lab.scene().showing(members.get(member)));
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
                event -> {
                  if (data(event, "data-member") >= 0) {
                    jump.accept(data(event, "data-member"));
                  }
                })
            .keys(
                key -> {
                  boolean moves = Text.among(key, "ArrowUp ArrowDown");
                  if (moves) {
                    jump.accept(
                        (current + members.size() + (key.endsWith("Up") ? -1 : 1))
                            % members.size());
                  }
                  return moves;
                });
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
            checkbox(swatch, !off.contains(kind), () -> toggle(kind)).add(Definitions.of(kind)));
      }
    }
    return div(
        "graph-panel",
        figure,
        legend
            .add(p("muted", "The band is the path from A to B."))
            .add(Ends.useButtons(lab))
            .add(searching));
  }

  private void toggle(MoveKind kind) {
    off = new ArrayList<>(off);
    if (!off.remove(kind)) {
      off.add(kind);
    }
  }

  private Visible visible(Family family, Tasks.DrawnGraph drawn) {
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

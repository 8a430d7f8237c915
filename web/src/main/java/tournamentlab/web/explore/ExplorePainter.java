package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.figure.GalleryFigure;
import tournamentlab.figure.Node;
import tournamentlab.figure.SwitchGraphFigure;
import tournamentlab.page.stage.StageAction.ShowMember;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Focus;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Frames;

/** Puts a gallery or the switch graph on the page. A click on a member shows it. */
public final class ExplorePainter {
  private final Memo<List<Node>> tiles = new Memo<>();

  private final Memo<String> key = new Memo<>();

  private final Memo<Node> edges = new Memo<>();

  private final Memo<Ui> graph = new Memo<>();

  private final Focus graphFocus = new Focus();

  public Ui gallery(GalleryFigure figure, Matrix chosen) {
    List<Node> drawn =
        tiles.get(
            () -> figure.tiles().stream().map(figure::picture).map(Frames::decoration).toList(),
            figure);
    Ui grid = Frames.grid(figure.ofClasses() ? "classes" : "", drawn.size());
    for (int at = 0; at < drawn.size(); at++) {
      GalleryFigure.Tile tile = figure.tiles().get(at);
      String name = tile.noun() + " " + tile.number();
      Ui button =
          button("", drawn.get(at), new ShowMember(tile.member()))
              .flag("aria-pressed", tile.member().equals(chosen))
              .add(figure.ofClasses() ? el("b", "", name + " ") : span("", tile.number()))
              .with("aria-label", figure.ofClasses() ? null : name);
      tile.details().forEach(detail -> button.add(breakable(detail + " ")));
      grid.add(button);
    }
    String words = key.get(figure::key, figure);
    return div("gallery", words.isEmpty() ? null : p("muted key", words), grid);
  }

  public Ui graph(SwitchGraphFigure figure) {
    return graph.get(
        () -> graphFocus.pointing(graphOf(figure), "node-" + figure.current()),
        figure,
        graphFocus.held());
  }

  private Ui graphOf(SwitchGraphFigure figure) {
    List<Matrix> members = figure.graph().members();
    int current = figure.current();
    return div(
            "picture",
            Frames.decoration(
                figure.draw(edges.get(figure::edges, figure.graph(), figure.places()))),
            div("hidden", "Node " + (current + 1) + " of " + members.size())
                .with("role", "option")
                .with("id", "node-" + current)
                .with("data-key", current)
                .flag("aria-selected", graphFocus.held()))
        .with("role", "listbox")
        .with("tabindex", 0)
        .label("Switch graph. The up and down arrows go through the members.")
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

package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.scrolling;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Figure;
import tournamentlab.figure.GalleryFigure;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Node;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.SwitchGraphFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.action.ExploreAction.ShowMember;
import tournamentlab.page.action.PlayAction.JumpTo;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Focus;
import tournamentlab.web.dom.Ui;

/** Puts each kind of figure on the page, with whatever a click on it does. */
final class FigurePainter {
  private final Memo<Ui> refusal = new Memo<>();
  private final Memo<Ui> chart = new Memo<>();
  private final Memo<Ui> small = new Memo<>();
  private final Memo<Ui> standings = new Memo<>();
  private final Memo<List<Node>> tiles = new Memo<>();
  private final Memo<String> key = new Memo<>();
  private final Memo<List<Ui>> frames = new Memo<>();
  private final Memo<Node> edges = new Memo<>();
  private final Memo<Ui> graph = new Memo<>();
  private final Focus graphFocus = new Focus();

  Ui paint(Figure figure, Tournaments tournaments) {
    return figure.paintedBy(
        new Figure.Painter<Ui>() {
          @Override
          public Ui tournament(TournamentFigure it) {
            return small.get(
                () -> image("goal-picture", Miniature.of(it.picture()), "B, the goal"), it);
          }

          @Override
          public Ui refusal(RefusalFigure it) {
            return refusal.get(() -> refusalOf(it), it);
          }

          @Override
          public Ui chart(ChartFigure it) {
            return chart.get(() -> image("picture", it.draw(), it.title()), it);
          }

          @Override
          public Ui gallery(GalleryFigure it) {
            return galleryOf(it, tournaments.onScreen());
          }

          @Override
          public Ui graph(SwitchGraphFigure it) {
            return graph.get(
                () -> graphFocus.pointing(graphOf(it), "node-" + it.current()),
                it,
                graphFocus.held());
          }

          @Override
          public Ui standings(StandingsFigure it) {
            return standings.get(() -> standingsOf(it), it);
          }

          @Override
          public Ui strip(StripFigure it) {
            return stripOf(it, tournaments.step());
          }
        });
  }

  private static Ui image(String classes, Node drawing, String name) {
    return div(classes, drawing.set("role", "img").set("aria-label", name));
  }

  private static Node decoration(Node drawing) {
    return drawing.set("aria-hidden", "true");
  }

  private static Ui refusalOf(RefusalFigure figure) {
    Node players = figure.players();
    Ui words = div("stack", p("title", figure.who()));
    figure.tallies().forEach(tally -> words.add(tallyOf(tally)));
    return div(
        "refusal",
        players == null ? null : div("picture", decoration(players)),
        words.add(p("moral", figure.moral())));
  }

  /** A token for each win, crossed where the other row has none to match it. */
  private static Ui tallyOf(RefusalFigure.Tally tally) {
    Ui tokens = div(tally.held() ? "tokens held" : "tokens").with("aria-hidden", "true");
    for (int win = 0; win < tally.wins() && tally.hasTokens(); win++) {
      tokens.add(win < tally.other() ? span("") : span("unmatched", "✗"));
    }
    if (!tally.hasTokens()) {
      tokens.add(
          span("long").with("style", "width:" + Words.decimal(100 * tally.share(), 1) + "%"));
    }
    return div("", p("", tally.caption() + ": ", el("b", "", Words.number(tally.wins()))), tokens);
  }

  private Ui galleryOf(GalleryFigure figure, Matrix chosen) {
    List<Node> drawn =
        tiles.get(
            () ->
                figure.tiles().stream()
                    .map(figure::picture)
                    .map(FigurePainter::decoration)
                    .toList(),
            figure);
    Ui grid = grid(figure.ofClasses() ? "classes" : "", drawn.size());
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
    return scrolling("gallery", div("", grid, words.isEmpty() ? null : p("muted key", words)));
  }

  /** The fewer the tiles, the larger each. */
  private static Ui grid(String classes, int count) {
    int columns = count <= 3 ? 3 : count <= 8 ? 4 : count <= 18 ? 6 : 8;
    return div("tiles " + classes).with("style", "--columns:" + columns);
  }

  private Ui stripOf(StripFigure figure, int step) {
    List<Ui> drawn =
        frames.get(
            () ->
                figure.frames().stream()
                    .map(
                        frame ->
                            span(
                                "frame-of-strip",
                                decoration(Miniature.of(frame.picture())),
                                span("", frame.caption())))
                    .toList(),
            figure);
    Ui grid = grid("strip", drawn.size());
    for (int at = 0; at < drawn.size(); at++) {
      grid.add(button("", drawn.get(at), new JumpTo(at)).flag("aria-pressed", at == step));
    }
    return scrolling("gallery", div("", grid));
  }

  private Ui graphOf(SwitchGraphFigure figure) {
    List<Matrix> members = figure.graph().members();
    int current = figure.current();
    return div(
            "picture",
            decoration(figure.draw(edges.get(figure::edges, figure.graph(), figure.places()))),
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

  private static Ui standingsOf(StandingsFigure figure) {
    StandingsFigure.Table table = figure.table();
    Ui headings = el("tr", "");
    table.headings().forEach(heading -> headings.add(el("th", "", heading).with("scope", "col")));
    Ui body = el("tbody", "");
    for (List<String> cells : table.shown()) {
      Ui row =
          el("tr", "", el("td", "", cells.get(0)), el("th", "", cells.get(1)).with("scope", "row"));
      cells.subList(2, cells.size()).forEach(cell -> row.add(el("td", "", cell)));
      body.add(row);
    }
    return scrolling(
            "standings",
            div(
                "",
                el("table", "", el("thead", "", headings), body),
                table.note().isEmpty() ? null : p("muted", table.note())))
        .with("tabindex", 0)
        .group("Standings");
  }
}

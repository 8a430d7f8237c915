package tournamentlab.web.switching;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import tournamentlab.figure.CyclesFigure;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Node;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Frames;

/** Puts the small pictures of A and B, the strip of the whole path, or its cycles, on the page. */
public final class SwitchPainter {
  private final Memo<Ui> start = new Memo<>();
  private final Memo<Ui> goal = new Memo<>();
  private final Memo<List<Ui>> frames = new Memo<>();
  private final Memo<Ui> cycles = new Memo<>();

  public Ui end(TournamentFigure figure, boolean isGoal) {
    return (isGoal ? goal : start)
        .get(
            () ->
                Frames.image(
                    "end-picture",
                    Miniature.of(figure.picture()),
                    isGoal ? "B, the goal" : "A, the start"),
            figure);
  }

  public Ui strip(StripFigure figure, int step) {
    List<Ui> drawn =
        frames.get(
            () ->
                figure.frames().stream()
                    .map(
                        frame ->
                            span(
                                "frame-of-strip",
                                Frames.decoration(Miniature.of(frame.picture())),
                                span("", frame.caption())))
                    .toList(),
            figure);
    Ui grid = Frames.grid("strip", drawn.size());
    for (int at = 0; at < drawn.size(); at++) {
      grid.add(button("", drawn.get(at), new JumpTo(at)).flag("aria-pressed", at == step));
    }
    return div("gallery", grid);
  }

  public Ui cycles(CyclesFigure figure) {
    return cycles.get(
        () -> {
          List<CyclesFigure.Tile> tiles = figure.tiles();
          Ui sum =
              div("cycles" + (tiles.size() > 4 ? " many" : tiles.size() > 2 ? " several" : ""))
                  .group(figure.title());
          for (int at = 0; at < tiles.size(); at++) {
            CyclesFigure.Tile tile = tiles.get(at);
            Node drawing = tile.draw();
            sum.add(
                div(
                    tile.current() ? "term current" : "term",
                    div(
                        "picture",
                        span("operator", CyclesFigure.sign(at)),
                        drawing == null
                            ? p("muted placeholder", "Too many to draw")
                            : Frames.decoration(drawing)),
                    p("", el("b", "", tile.title()), " ", span("muted", tile.detail()))));
          }
          return div("cycles-box", sum);
        },
        figure);
  }
}

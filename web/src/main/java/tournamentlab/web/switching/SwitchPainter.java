package tournamentlab.web.switching;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.scrolling;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Frames;

/** Puts the small picture of B, or the strip of the whole path, on the page. */
public final class SwitchPainter {
  private final Memo<Ui> small = new Memo<>();

  private final Memo<List<Ui>> frames = new Memo<>();

  public Ui goal(TournamentFigure figure) {
    return small.get(
        () -> Frames.image("goal-picture", Miniature.of(figure.picture()), "B, the goal"), figure);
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
    return scrolling("gallery", div("", grid));
  }
}

package tournamentlab.web.scores;

import static tournamentlab.web.dom.Html.div;

import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Node;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Frames;

/** Puts a refusal or the chart of sums on the page. */
public final class VerdictPainter {
  private final Memo<Ui> refusal = new Memo<>();

  private final Memo<Ui> chart = new Memo<>();

  public Ui refusal(RefusalFigure figure) {
    return refusal.get(() -> refusalOf(figure), figure);
  }

  public Ui chart(ChartFigure figure) {
    return chart.get(() -> Frames.image("picture", figure.draw(), figure.title()), figure);
  }

  private static Ui refusalOf(RefusalFigure figure) {
    Node drawing = figure.drawing();
    return drawing == null
        ? div("picture refusal")
        : Frames.image("picture refusal", drawing, figure.title());
  }
}

package tournamentlab.web.scores;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Node;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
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
    Node players = figure.players();
    Ui words = div("stack", p("title", figure.who()));
    figure.tallies().forEach(tally -> words.add(tallyOf(tally)));
    return div(
        "refusal",
        players == null ? null : div("picture", Frames.decoration(players)),
        words.add(p("moral", figure.moral())));
  }

  /**
   * Draws one of the two rows of wins that a refusal compares, with a token for each win. The
   * tokens by which this row exceeds the other are crossed. If there are too many wins for tokens,
   * the row is a bar.
   */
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
}

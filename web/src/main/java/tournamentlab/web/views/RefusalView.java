package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.figure.DigraphDrawing;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Memo;
import tournamentlab.library.support.Words;
import tournamentlab.page.narration.Refusal;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.web.dom.Ui;

/**
 * Impossible scores, drawn: the players at fault, the games that they must play, and the wins that
 * they have.
 */
final class RefusalView {
  private static final int MOST_TOKENS = 48;

  private final Memo<Ui> drawn = new Memo<>();

  /** The figure; null unless the scores are a vector that is refused. */
  @Nullable Ui draw(PageState state) {
    Query query = state.query();
    return query.scores() == null || query.verdict().exists()
        ? null
        : drawn.get(
            () -> draw(Objects.requireNonNull(Refusal.of(query, state.scene().names()))),
            query.typed(),
            query.family());
  }

  private static Ui draw(Refusal refusal) {
    Picture picture = refusal.picture();
    double most = Math.max(refusal.owed(), refusal.held());
    double least = Math.min(refusal.owed(), refusal.held());
    return div(
        "refusal",
        picture == null
            ? null
            : div(
                "picture",
                new DigraphDrawing(picture, Ints.range(picture.order()), 20)
                    .draw(picture)
                    .set("aria-hidden", "true")),
        div(
            "stack",
            p("title", refusal.who()),
            Double.isNaN(most)
                ? null
                : tally("Wins that they must have", refusal.owed(), least, most, "owed"),
            Double.isNaN(most)
                ? null
                : tally("Wins in their scores", refusal.held(), least, most, "held"),
            p("sentence", refusal.moral())));
  }

  /**
   * A token for each win, crossed where the other row has none to match it; or a bar, if there are
   * too many.
   */
  private static Ui tally(String what, double amount, double matched, double most, String kind) {
    Ui tokens = div("tokens " + kind).with("aria-hidden", "true");
    for (int win = 0; win < amount && most <= MOST_TOKENS; win++) {
      tokens.add(span(win < matched ? "" : "unmatched", win < matched ? "" : "✗"));
    }
    if (most > MOST_TOKENS) {
      tokens.add(
          span("long").with("style", "width:" + Words.decimal(100 * amount / most, 1) + "%"));
    }
    return div("", p("", what + ": ", el("b", "", Words.number(amount))), tokens);
  }
}

package tournamentlab.web.scores;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Picture;
import tournamentlab.page.scores.ScoresAction.PassWin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;

/** The scores as buttons, so that a win can be moved from one player to another by touch. */
final class ScoreChips {
  private ScoreChips() {}

  static boolean suit(Query query) {
    int[] scores = query.scores();
    return scores != null && scores.length > 1 && scores.length <= Picture.LARGEST_DRAWN;
  }

  static @Nullable Ui draw(PageState state) {
    int[] scores = state.query().scores();
    if (scores == null || !suit(state.query())) {
      return null;
    }
    Names names = state.subject().names().forOrder(scores.length);
    int giver = state.get(Setting.GIVER) <= scores.length ? state.get(Setting.GIVER) - 1 : -1;
    Ui chips = div("chips adjust").group("Scores to adjust");
    for (int player = 0; player < scores.length; player++) {
      chips.add(
          button("chip", span("muted", names.label(player)), new PassWin(player))
              .add(el("b", "", Integer.toString(scores[player])))
              .label(names.opening(player) + ": " + Words.count(scores[player], "win"))
              .flag("aria-pressed", player == giver)
              .enabled(giver >= 0 || scores[player] > 0));
    }
    return div(
        "stack tight adjusting",
        chips,
        status(
            "muted",
            giver < 0
                ? "Tap a player to take a win from it."
                : "Now tap the player who gets that win."));
  }
}

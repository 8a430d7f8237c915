package tournamentlab.page.narration;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.GamesShown;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.result.Facts;

/**
 * The picture that a view shows, with the highlights that belong to the state. The page draws it,
 * and Export writes it.
 */
public final class OnScreen {
  private OnScreen() {}

  /** The tournament on screen, with nothing highlighted. */
  public static Picture plain(Tournaments tournaments) {
    return Picture.of(tournaments.family(), tournaments.onScreen(), tournaments.names());
  }

  /** Switch's picture, with this move highlighted if it is not null. */
  public static Picture switching(PageState state, @Nullable Move move) {
    Tournaments tournaments = state.tournaments();
    Picture picture =
        plain(tournaments)
            .differingFrom(GamesShown.differingOnly(state) ? tournaments.to() : null)
            .withHighlights(Highlights.none(tournaments.order()).withBands(Bands.of(tournaments)));
    return move == null ? picture : picture.highlighting(highlights -> highlights.move(move));
  }

  /** Whether the pictures are in the ranked layout. Games are edited in the usual one. */
  public static boolean ranks(PageState state) {
    return state.view() == View.FACTS && state.get(Setting.RANKED) && !state.get(Setting.EDITING);
  }

  /** The picture, in its usual layout. */
  public static Picture of(Session session) {
    PageState state = session.state();
    Tournaments tournaments = state.tournaments();
    if (state.view() == View.BUILD) {
      return BuildNarration.of(state).picture();
    }
    if (state.view() == View.SWITCH) {
      boolean plain = !session.shows(Part.STEPS);
      return plain && (!session.shows(Part.PATH) || state.get(Setting.GAMES) == GamesShown.AUTO)
          ? plain(tournaments)
          : switching(state, plain ? null : SwitchNarration.of(state, session.playback()).move());
    }
    Picture picture = plain(tournaments);
    Facts facts = state.view() == View.FACTS ? session.valueOf(Questions.facts(tournaments)) : null;
    return facts == null
        ? picture
        : new FactSheet(facts, tournaments.onScreen(), tournaments.names())
            .lit(picture, state.get(Setting.FACT));
  }
}

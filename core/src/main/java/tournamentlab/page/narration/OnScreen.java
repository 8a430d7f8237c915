package tournamentlab.page.narration;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.page.session.Controls;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Drawn;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.result.Facts;

/**
 * The picture that a view shows, with the highlights that belong to the state. The page draws it,
 * and Export writes it.
 */
public final class OnScreen {
  private OnScreen() {}

  /** The tournament on screen, with nothing highlighted. */
  public static Picture plain(Scene scene) {
    return Picture.of(scene.family(), scene.onScreen(), scene.names());
  }

  /** Switch's picture, with this move highlighted if it is not null. */
  public static Picture switching(PageState state, @Nullable Move move) {
    Scene scene = state.scene();
    Picture picture =
        plain(scene)
            .differingFrom(Drawn.differingOnly(state) ? scene.to() : null)
            .withHighlights(Highlights.none(scene.order()).withBands(Bands.of(scene)));
    return move == null ? picture : picture.highlighting(highlights -> highlights.move(move));
  }

  /** Whether the pictures are in the ranked layout. Games are edited in the usual one. */
  public static boolean ranks(PageState state) {
    return state.view() == View.FACTS && state.get(Setting.RANKED) && !state.get(Setting.EDITING);
  }

  /** The picture, in its usual layout. */
  public static Picture of(Session session) {
    PageState state = session.state();
    Scene scene = state.scene();
    if (state.view() == View.BUILD) {
      return BuildNarration.of(state).picture();
    }
    if (state.view() == View.SWITCH) {
      boolean plain = session.isStill() || session.embedding().controls() == Controls.NONE;
      return plain && (session.isStill() || state.get(Setting.GAMES) == Drawn.AUTO)
          ? plain(scene)
          : switching(state, plain ? null : SwitchNarration.of(state, session.playback()).move());
    }
    Picture picture = plain(scene);
    Facts facts = state.view() == View.FACTS ? session.valueOf(Questions.facts(scene)) : null;
    return facts == null
        ? picture
        : new FactSheet(facts, scene.onScreen(), scene.names())
            .lit(picture, state.get(Setting.FACT));
  }
}

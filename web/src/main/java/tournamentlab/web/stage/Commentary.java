package tournamentlab.web.stage;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Tournaments;
import tournamentlab.web.dom.Ui;

/**
 * What a view adds to the figures on stage. Any part but the sentence may be missing.
 *
 * @param picture the tournament with the view's highlights, including those for whatever the user
 *     is pointing at in the view's panel
 * @param head the tabs that choose what the view shows, such as those of Explore
 * @param standIn what is shown on the stage while there is no figure, such as a progress bar
 * @param controls the buttons under the sentence, in the place of the timeline
 * @param onPlayer what a click on a player does
 */
public record Commentary(
    @Nullable Picture picture,
    Sentence sentence,
    @Nullable Ui head,
    @Nullable Ui standIn,
    @Nullable Ui controls,
    @Nullable Panel panel,
    @Nullable IntFunction<Action> onPlayer) {
  /**
   * The view's words for the side column.
   *
   * @param words makes them from the small figures that stand beside the stage. It is called only
   *     if they are on screen
   * @param isList whether they are a list whose rows change the stage. The stage must then stay in
   *     view while the list is used
   */
  public record Panel(Function<List<Ui>, Ui> words, boolean isList) {}

  public static Commentary of(Picture picture, Sentence sentence) {
    return new Commentary(picture, sentence, null, null, null, null, null);
  }

  /** No words, and the tournament on screen as it is, if there is one. */
  public static Commentary silent(Session session) {
    Picture plain = session.state().subject() instanceof Tournaments shown ? shown.picture() : null;
    return new Commentary(plain, Sentence.NONE, null, null, null, null, null);
  }

  public Commentary withPanel(Function<List<Ui>, Ui> words) {
    return withPanel(words, false);
  }

  public Commentary withPanel(Function<List<Ui>, Ui> words, boolean isList) {
    return new Commentary(
        picture, sentence, head, standIn, controls, new Panel(words, isList), onPlayer);
  }

  public Commentary headed(@Nullable Ui choice) {
    return new Commentary(picture, sentence, choice, standIn, controls, panel, onPlayer);
  }

  public Commentary standingIn(@Nullable Ui content) {
    return new Commentary(picture, sentence, head, content, controls, panel, onPlayer);
  }

  public Commentary controlledBy(@Nullable Ui buttons) {
    return new Commentary(picture, sentence, head, standIn, buttons, panel, onPlayer);
  }

  public Commentary picking(@Nullable IntFunction<Action> action) {
    return new Commentary(picture, sentence, head, standIn, controls, panel, action);
  }
}

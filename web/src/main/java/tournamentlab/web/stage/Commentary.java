package tournamentlab.web.stage;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Picture;
import tournamentlab.page.session.Action;
import tournamentlab.web.dom.Ui;

/**
 * What a view says about the figures on stage. Any part but the picture may be missing.
 *
 * @param picture the tournament with the view's highlights, including those for whatever the user
 *     is pointing at in the view's panel
 * @param head the tabs that choose what the view shows, such as those of Explore
 * @param standIn what is shown on the stage while there is no figure, such as a progress bar
 * @param sentence what happens in the current step, if the view has steps
 * @param note the words next to the small figure that stands beside the main one
 * @param panel the words and lists beside the main figure
 * @param turning whether the highlighted cells have just changed, and so should be seen to flip
 * @param onPlayer what a click on a player does
 */
public record Commentary(
    Picture picture,
    @Nullable Ui head,
    @Nullable Ui standIn,
    @Nullable Ui sentence,
    @Nullable Ui note,
    @Nullable Ui panel,
    boolean turning,
    @Nullable IntFunction<Action> onPlayer) {
  public static Commentary of(Picture picture, @Nullable Ui panel) {
    return new Commentary(picture, null, null, null, null, panel, false, null);
  }

  public Commentary saying(Ui words, boolean nowTurning) {
    return new Commentary(picture, head, standIn, words, note, panel, nowTurning, onPlayer);
  }

  public Commentary noting(@Nullable Ui words) {
    return new Commentary(picture, head, standIn, sentence, words, panel, turning, onPlayer);
  }

  public Commentary headed(@Nullable Ui choice) {
    return new Commentary(picture, choice, standIn, sentence, note, panel, turning, onPlayer);
  }

  public Commentary standingIn(@Nullable Ui content) {
    return new Commentary(picture, head, content, sentence, note, panel, turning, onPlayer);
  }

  public Commentary picking(@Nullable IntFunction<Action> action) {
    return new Commentary(picture, head, standIn, sentence, note, panel, turning, action);
  }
}

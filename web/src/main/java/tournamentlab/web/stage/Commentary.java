package tournamentlab.web.stage;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Picture;
import tournamentlab.page.session.Action;
import tournamentlab.web.dom.Ui;

/**
 * What a view says about the figures on stage. Any part but the picture may be missing.
 *
 * @param picture the tournament with the view's highlights, and with what is pointed at in its
 *     panel
 * @param head the choice among the view's subjects
 * @param standIn what has the stage while there is no figure
 * @param sentence what is happening in the subject, if the view has steps
 * @param note the words next to the small figure
 * @param panel the words and lists beside the subject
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

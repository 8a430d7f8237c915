package tournamentlab.web.views;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.library.figure.Picture;
import tournamentlab.web.dom.Ui;

/**
 * What a view puts on the page.
 *
 * @param picture the tournament to draw, with the view's marks
 * @param sentence what is happening in it, if the view has steps
 * @param panel the words and lists beside it
 * @param move the move that is marked, if any
 * @param turning whether the marked cells have just changed, and so should be seen to flip
 */
record Commentary(
    Picture picture, @Nullable Ui sentence, Ui panel, @Nullable Move move, boolean turning) {
  Commentary(Picture picture, Ui panel) {
    this(picture, null, panel, null, false);
  }
}

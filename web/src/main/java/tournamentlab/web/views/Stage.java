package tournamentlab.web.views;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.figure.Picture;
import tournamentlab.page.action.Action;
import tournamentlab.web.dom.Ui;

/**
 * What a view puts on the page.
 *
 * @param picture the tournament to draw, with the view's marks
 * @param panel the words and lists beside it
 * @param onPlayer what picking a player does, if anything
 * @param turning whether the marked cells have just changed, and so should be seen to flip
 */
record Stage(Picture picture, Ui panel, @Nullable IntFunction<Action> onPlayer, boolean turning) {
  Stage(Picture picture, Ui panel) {
    this(picture, panel, null, false);
  }
}

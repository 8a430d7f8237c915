package tournamentlab.web.views;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.figure.Picture;
import tournamentlab.web.dom.Ui;

/**
 * What a view puts on the page.
 *
 * @param picture the tournament to draw, with the view's marks
 * @param panel the words and lists beside it
 * @param bar the player below it, if the view has one
 * @param onPlayer what picking a player does, if anything
 */
record Stage(Picture picture, Ui panel, @Nullable Ui bar, @Nullable IntConsumer onPlayer) {}

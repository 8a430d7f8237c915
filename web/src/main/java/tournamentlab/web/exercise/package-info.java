/** An exercise on screen, and the menu that starts one. */
@NullMarked
package tournamentlab.web.exercise;

import org.jspecify.annotations.NullMarked;

/** The form, the four views, the player and the exercises. */
@NullMarked
package tournamentlab.web.views;

import org.jspecify.annotations.NullMarked;

/** A family seen as a set of two-way games, and the maps between families. */
@NullMarked
package tournamentlab.library.game;

import org.jspecify.annotations.NullMarked;

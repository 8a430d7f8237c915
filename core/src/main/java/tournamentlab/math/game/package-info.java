/** A family seen as a set of two-way games, and the maps between families. */
@NullMarked
package tournamentlab.math.game;

import org.jspecify.annotations.NullMarked;

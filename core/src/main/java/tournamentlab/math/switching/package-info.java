/** Moves, and paths of moves between two members of a class. */
@NullMarked
package tournamentlab.math.switching;

import org.jspecify.annotations.NullMarked;

/** Moves, and paths of moves between two members of a class. */
@NullMarked
package tournamentlab.switching;

import org.jspecify.annotations.NullMarked;

/** Moves, and paths of moves between two members of a class. */
@NullMarked
package tournamentlab.library.switching;

import org.jspecify.annotations.NullMarked;

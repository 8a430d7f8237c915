/** Reads a score vector as people type it. */
@NullMarked
package tournamentlab.io.scores;

import org.jspecify.annotations.NullMarked;

/**
 * Guesses how a table is laid out. The only way in is {@link
 * tournamentlab.io.read.guess.LayoutGuesser}.
 */
@NullMarked
package tournamentlab.io.read.guess;

import org.jspecify.annotations.NullMarked;

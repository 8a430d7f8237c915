/** Checks a table against a given layout, and takes its games out. Nothing here guesses. */
@NullMarked
package tournamentlab.io.read.layout;

import org.jspecify.annotations.NullMarked;

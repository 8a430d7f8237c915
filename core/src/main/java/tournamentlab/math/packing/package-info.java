/**
 * Splits the games in which two members differ into as many cycles as possible. The distance
 * between the members follows from the best split; docs/distance.md has the formula.
 */
@NullMarked
package tournamentlab.math.packing;

import org.jspecify.annotations.NullMarked;

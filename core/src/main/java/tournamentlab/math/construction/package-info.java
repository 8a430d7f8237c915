/** Algorithms that build one member with given scores. */
@NullMarked
package tournamentlab.math.construction;

import org.jspecify.annotations.NullMarked;

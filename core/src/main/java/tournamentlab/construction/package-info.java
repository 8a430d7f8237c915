/** Algorithms that build one member with given scores. */
@NullMarked
package tournamentlab.construction;

import org.jspecify.annotations.NullMarked;

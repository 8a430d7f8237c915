/** Algorithms that build one member with given scores. */
@NullMarked
package tournamentlab.library.construction;

import org.jspecify.annotations.NullMarked;

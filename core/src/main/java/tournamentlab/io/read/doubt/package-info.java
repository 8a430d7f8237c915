/**
 * The rule that says whether a reading is certain, and the other readings to offer if it is not.
 */
@NullMarked
package tournamentlab.io.read.doubt;

import org.jspecify.annotations.NullMarked;

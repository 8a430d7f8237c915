/** The named members of a saved state or exercise: how each value is written and read. */
@NullMarked
package tournamentlab.io.members;

import org.jspecify.annotations.NullMarked;

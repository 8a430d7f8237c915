/** Whether a family has a member with given scores, and why. */
@NullMarked
package tournamentlab.math.existence;

import org.jspecify.annotations.NullMarked;

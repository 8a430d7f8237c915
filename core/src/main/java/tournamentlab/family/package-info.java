/** The values that every call shares: families, matrices and moves. Players count from 0. */
@NullMarked
package tournamentlab.family;

import org.jspecify.annotations.NullMarked;

/** The whole class: its size, its members in order, and samples from it. */
@NullMarked
package tournamentlab.math.counting;

import org.jspecify.annotations.NullMarked;

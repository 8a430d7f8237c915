/** Properties of one tournament. */
@NullMarked
package tournamentlab.math.facts;

import org.jspecify.annotations.NullMarked;

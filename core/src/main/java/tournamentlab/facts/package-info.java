/** Properties of one tournament. */
@NullMarked
package tournamentlab.facts;

import org.jspecify.annotations.NullMarked;

/** Properties of one tournament. */
@NullMarked
package tournamentlab.library.facts;

import org.jspecify.annotations.NullMarked;

/** The front end of Explore. */
@NullMarked
package tournamentlab.web.explore;

import org.jspecify.annotations.NullMarked;

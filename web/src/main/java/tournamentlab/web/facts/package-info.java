/** The front end of Facts. */
@NullMarked
package tournamentlab.web.facts;

import org.jspecify.annotations.NullMarked;

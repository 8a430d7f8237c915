/** The front end of Switch. */
@NullMarked
package tournamentlab.web.switching;

import org.jspecify.annotations.NullMarked;

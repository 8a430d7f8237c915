/** The front end of Build. */
@NullMarked
package tournamentlab.web.build;

import org.jspecify.annotations.NullMarked;

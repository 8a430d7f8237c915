/** Long work off the main thread. */
@NullMarked
package tournamentlab.web.jobs;

import org.jspecify.annotations.NullMarked;

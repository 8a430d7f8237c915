/** One element's state, with the ways to change it. */
@NullMarked
package tournamentlab.web.session;

import org.jspecify.annotations.NullMarked;

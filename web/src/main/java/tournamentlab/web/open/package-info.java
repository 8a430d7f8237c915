/** The Open dialog. */
@NullMarked
package tournamentlab.web.open;

import org.jspecify.annotations.NullMarked;

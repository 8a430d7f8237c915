/**
 * The one loop: an action, then the new session and its effects, then drawing. Also the engine that
 * runs jobs in slices.
 */
@NullMarked
package tournamentlab.page.loop;

import org.jspecify.annotations.NullMarked;

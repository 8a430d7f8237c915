/**
 * Puts the features together: the one loop, the one switch over the views, and the engine that runs
 * jobs in slices.
 */
@NullMarked
package tournamentlab.page.loop;

import org.jspecify.annotations.NullMarked;

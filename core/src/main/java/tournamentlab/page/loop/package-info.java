/**
 * Puts the features together. It has the loop that applies actions, the list of the lab's views,
 * and the engine that runs jobs in slices.
 */
@NullMarked
package tournamentlab.page.loop;

import org.jspecify.annotations.NullMarked;

/**
 * All that one element knows, and what every feature uses to change it: actions, effects and jobs.
 */
@NullMarked
package tournamentlab.page.session;

import org.jspecify.annotations.NullMarked;

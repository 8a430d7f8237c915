/** The stage and its playback bar, and what the front ends of the views share. */
@NullMarked
package tournamentlab.web.stage;

import org.jspecify.annotations.NullMarked;

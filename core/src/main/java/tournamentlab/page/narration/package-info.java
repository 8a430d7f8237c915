/** What each view says and marks, worked out from the state. */
@NullMarked
package tournamentlab.page.narration;

import org.jspecify.annotations.NullMarked;

/** What each view says and highlights, worked out from the state. */
@NullMarked
package tournamentlab.page.narration;

import org.jspecify.annotations.NullMarked;

/** What is on screen, as immutable values. Links, saved files and Undo hold these. */
@NullMarked
package tournamentlab.page.state;

import org.jspecify.annotations.NullMarked;

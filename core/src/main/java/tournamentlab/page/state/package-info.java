/** All that a link, a saved file and Undo keep of the page, as immutable values. */
@NullMarked
package tournamentlab.page.state;

import org.jspecify.annotations.NullMarked;

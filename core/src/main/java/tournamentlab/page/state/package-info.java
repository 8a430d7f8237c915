/** The page's one immutable state, and the links and files that hold it. */
@NullMarked
package tournamentlab.page.state;

import org.jspecify.annotations.NullMarked;

/** The matrix and the digraph on the page, and pointing at them. */
@NullMarked
package tournamentlab.web.pictures;

import org.jspecify.annotations.NullMarked;

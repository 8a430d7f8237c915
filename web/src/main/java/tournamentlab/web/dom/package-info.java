/** A thin layer from trees of nodes to the DOM. */
@NullMarked
package tournamentlab.web.dom;

import org.jspecify.annotations.NullMarked;

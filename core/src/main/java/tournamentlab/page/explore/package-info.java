/** Explore: the members of a class, its switch graph, and all score vectors. */
@NullMarked
package tournamentlab.page.explore;

import org.jspecify.annotations.NullMarked;

/** What the state holds for Explore. */
@NullMarked
package tournamentlab.page.explore.model;

import org.jspecify.annotations.NullMarked;

/** What the state holds for Switch. */
@NullMarked
package tournamentlab.page.switching.model;

import org.jspecify.annotations.NullMarked;

/** What the session holds for Open. */
@NullMarked
package tournamentlab.page.open.model;

import org.jspecify.annotations.NullMarked;

/** What the session holds for marking. */
@NullMarked
package tournamentlab.page.marking.model;

import org.jspecify.annotations.NullMarked;

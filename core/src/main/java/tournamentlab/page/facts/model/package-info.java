/** What the state holds for Facts. */
@NullMarked
package tournamentlab.page.facts.model;

import org.jspecify.annotations.NullMarked;

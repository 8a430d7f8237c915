/** Facts: what is true of one tournament, and its standings. */
@NullMarked
package tournamentlab.page.facts;

import org.jspecify.annotations.NullMarked;

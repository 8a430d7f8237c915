/** The words about scores that the state and the exercises need too. */
@NullMarked
package tournamentlab.page.scores.model;

import org.jspecify.annotations.NullMarked;

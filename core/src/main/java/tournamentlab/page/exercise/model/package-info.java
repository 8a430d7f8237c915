/** The five kinds of exercise. Each holds the work on it, and marks that work itself. */
@NullMarked
package tournamentlab.page.exercise.model;

import org.jspecify.annotations.NullMarked;

/** The kinds of exercise. Each holds the work on it, and marks, saves, varies and solves itself. */
@NullMarked
package tournamentlab.page.exercise.model;

import org.jspecify.annotations.NullMarked;

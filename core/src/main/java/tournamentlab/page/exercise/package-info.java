/** Setting an exercise, and working on it. */
@NullMarked
package tournamentlab.page.exercise;

import org.jspecify.annotations.NullMarked;

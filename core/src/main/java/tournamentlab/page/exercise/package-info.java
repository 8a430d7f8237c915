/** Self-marking exercises. */
@NullMarked
package tournamentlab.page.exercise;

import org.jspecify.annotations.NullMarked;

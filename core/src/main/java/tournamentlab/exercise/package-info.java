/** Self-marking exercises. */
@NullMarked
package tournamentlab.exercise;

import org.jspecify.annotations.NullMarked;

/** The score form, the verdict, and the answer to "Why?". */
@NullMarked
package tournamentlab.web.scores;

import org.jspecify.annotations.NullMarked;

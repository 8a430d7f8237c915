/** The score field and its answer: the verdict, the count, a refusal, and "Why?". */
@NullMarked
package tournamentlab.page.scores;

import org.jspecify.annotations.NullMarked;

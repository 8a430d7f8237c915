/** Build: the construction of a tournament, step by step. */
@NullMarked
package tournamentlab.page.build;

import org.jspecify.annotations.NullMarked;

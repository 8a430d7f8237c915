/** The state as links and files, and the examples, which are written as saved states. */
@NullMarked
package tournamentlab.page.saved;

import org.jspecify.annotations.NullMarked;

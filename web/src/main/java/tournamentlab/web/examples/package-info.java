/** The Examples dialog. */
@NullMarked
package tournamentlab.web.examples;

import org.jspecify.annotations.NullMarked;

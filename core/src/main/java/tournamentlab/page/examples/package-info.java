/** The Examples dialog. */
@NullMarked
package tournamentlab.page.examples;

import org.jspecify.annotations.NullMarked;

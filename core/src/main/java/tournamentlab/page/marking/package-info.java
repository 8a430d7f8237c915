/** Marking a class's receipts. */
@NullMarked
package tournamentlab.page.marking;

import org.jspecify.annotations.NullMarked;

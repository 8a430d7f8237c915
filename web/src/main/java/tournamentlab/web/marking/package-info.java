/** The page on which a teacher marks receipts. */
@NullMarked
package tournamentlab.web.marking;

import org.jspecify.annotations.NullMarked;

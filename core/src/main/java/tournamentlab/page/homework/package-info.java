/** Assignments, the work on them, and the files and receipts that carry both. */
@NullMarked
package tournamentlab.page.homework;

import org.jspecify.annotations.NullMarked;

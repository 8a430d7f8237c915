/** Assignments and the work on them, with the links, codes and receipts that carry both. */
@NullMarked
package tournamentlab.page.homework.model;

import org.jspecify.annotations.NullMarked;

/**
 * All that one element knows: its state, and what no link keeps, such as Undo, open dialogs and
 * running jobs. Immutable.
 */
@NullMarked
package tournamentlab.page.session;

import org.jspecify.annotations.NullMarked;

/** The panels that open from the toolbar. */
@NullMarked
package tournamentlab.web.dialogs;

import org.jspecify.annotations.NullMarked;

/** The Share and Export dialogs. */
@NullMarked
package tournamentlab.web.share;

import org.jspecify.annotations.NullMarked;

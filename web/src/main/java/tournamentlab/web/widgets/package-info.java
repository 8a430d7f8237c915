/** Small controls that several features use. */
@NullMarked
package tournamentlab.web.widgets;

import org.jspecify.annotations.NullMarked;

/** The script interface. */
@NullMarked
package tournamentlab.web.script;

import org.jspecify.annotations.NullMarked;

/** How tournaments are read and written. */
@NullMarked
package tournamentlab.format;

import org.jspecify.annotations.NullMarked;

/** Text formats: what users paste and open, and what they take away. */
@NullMarked
package tournamentlab.library.format;

import org.jspecify.annotations.NullMarked;

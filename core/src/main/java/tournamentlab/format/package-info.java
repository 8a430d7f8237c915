/** Text formats: what users paste and open, and what they take away. */
@NullMarked
package tournamentlab.format;

import org.jspecify.annotations.NullMarked;

/** What the library's calls return. */
@NullMarked
package tournamentlab.result;

import org.jspecify.annotations.NullMarked;

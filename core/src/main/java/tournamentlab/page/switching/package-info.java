/** Switch: the path from A to B, and moves by hand. */
@NullMarked
package tournamentlab.page.switching;

import org.jspecify.annotations.NullMarked;

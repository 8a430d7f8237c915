/** Open: reading a pasted or chosen tournament, and correcting how it was read. */
@NullMarked
package tournamentlab.page.open;

import org.jspecify.annotations.NullMarked;

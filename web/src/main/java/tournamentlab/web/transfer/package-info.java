/** Files and the clipboard: what goes from the page to the reader's computer, and back. */
@NullMarked
package tournamentlab.web.transfer;

import org.jspecify.annotations.NullMarked;

/** Which figures are on screen, and which of them is the subject. */
@NullMarked
package tournamentlab.page.stage;

import org.jspecify.annotations.NullMarked;

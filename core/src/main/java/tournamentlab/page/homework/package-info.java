/** Setting an assignment, handing it out, and doing it. */
@NullMarked
package tournamentlab.page.homework;

import org.jspecify.annotations.NullMarked;

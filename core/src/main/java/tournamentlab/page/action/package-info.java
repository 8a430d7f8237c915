/**
 * Everything that can happen to an element, as a closed set of records, and what each of them does.
 */
@NullMarked
package tournamentlab.page.action;

import org.jspecify.annotations.NullMarked;

/**
 * The page around the element: its attributes, the events and messages that it hears, and its
 * address.
 */
@NullMarked
package tournamentlab.page.host;

import org.jspecify.annotations.NullMarked;

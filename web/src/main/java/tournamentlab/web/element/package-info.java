/** The custom element, and its dealings with the page that hosts it. */
@NullMarked
package tournamentlab.web.element;

import org.jspecify.annotations.NullMarked;

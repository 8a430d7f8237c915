/** What the session holds about the page around the element. */
@NullMarked
package tournamentlab.page.host.model;

import org.jspecify.annotations.NullMarked;

/** The entry points of the bundle. */
@NullMarked
package tournamentlab.web;

import org.jspecify.annotations.NullMarked;

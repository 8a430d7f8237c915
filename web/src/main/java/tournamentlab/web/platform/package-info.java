/**
 * JavaScript values, and the browser facilities that the bridge does not reach through Elemental2.
 */
@NullMarked
package tournamentlab.web.platform;

import org.jspecify.annotations.NullMarked;

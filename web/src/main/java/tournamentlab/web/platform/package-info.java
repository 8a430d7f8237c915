/**
 * Conversion to and from JavaScript values, and calls to the browser facilities that cannot be
 * reached through Elemental2 and its bridge.
 */
@NullMarked
package tournamentlab.web.platform;

import org.jspecify.annotations.NullMarked;

/**
 * A TeaVM plugin that lets the page use the unmodified Elemental2 jars. It runs at compile time.
 */
@NullMarked
package tournamentlab.web.bridge;

import org.jspecify.annotations.NullMarked;

/** Build steps that run on the JVM and assemble {@code dist}. */
@NullMarked
package tournamentlab.site;

import org.jspecify.annotations.NullMarked;

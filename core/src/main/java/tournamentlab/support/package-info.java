/** Small tools that give the same answers on the JVM and under TeaVM. */
@NullMarked
package tournamentlab.support;

import org.jspecify.annotations.NullMarked;

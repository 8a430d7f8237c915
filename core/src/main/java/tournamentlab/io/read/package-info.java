/**
 * Reads a tournament from a text or a file. Start at {@link tournamentlab.io.read.MatrixReader}.
 */
@NullMarked
package tournamentlab.io.read;

import org.jspecify.annotations.NullMarked;

/** Writes a matrix as text, CSV, JSON, DOT, digraph6 or LaTeX. */
@NullMarked
package tournamentlab.io.write;

import org.jspecify.annotations.NullMarked;

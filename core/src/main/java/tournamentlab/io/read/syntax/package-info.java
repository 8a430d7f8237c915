/** The grammars. Each turns one kind of text into a table of cells, or straight into results. */
@NullMarked
package tournamentlab.io.read.syntax;

import org.jspecify.annotations.NullMarked;

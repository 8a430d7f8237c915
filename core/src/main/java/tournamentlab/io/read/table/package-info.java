/** A table of cells, and what a cell, a row or a heading says by itself. */
@NullMarked
package tournamentlab.io.read.table;

import org.jspecify.annotations.NullMarked;

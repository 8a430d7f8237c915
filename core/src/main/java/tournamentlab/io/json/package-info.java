/** JSON itself, and the forms that matrices, names, moves and layouts take in it. */
@NullMarked
package tournamentlab.io.json;

import org.jspecify.annotations.NullMarked;

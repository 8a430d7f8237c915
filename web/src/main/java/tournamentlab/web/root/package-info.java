/** Puts the features' front ends together inside one element. */
@NullMarked
package tournamentlab.web.root;

import org.jspecify.annotations.NullMarked;

/**
 * Members up to relabelling: canonical forms, automorphisms, and the isomorphism classes of a
 * vector.
 */
@NullMarked
package tournamentlab.math.isomorphism;

import org.jspecify.annotations.NullMarked;

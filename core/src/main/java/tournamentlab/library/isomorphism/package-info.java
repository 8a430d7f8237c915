/**
 * Members up to relabelling: canonical forms, automorphisms, and the isomorphism classes of a
 * vector.
 */
@NullMarked
package tournamentlab.library.isomorphism;

import org.jspecify.annotations.NullMarked;

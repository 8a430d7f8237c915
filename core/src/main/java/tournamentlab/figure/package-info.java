/** Figures as trees of SVG elements, which the page mounts and the exports write out. */
@NullMarked
package tournamentlab.figure;

import org.jspecify.annotations.NullMarked;

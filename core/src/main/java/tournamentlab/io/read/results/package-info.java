/** Collects what an input says about each pair of players, and decides who won. */
@NullMarked
package tournamentlab.io.read.results;

import org.jspecify.annotations.NullMarked;

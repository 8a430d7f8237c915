/** The entry point of the library: {@link tournamentlab.TournamentLab}. */
@NullMarked
package tournamentlab;

import org.jspecify.annotations.NullMarked;

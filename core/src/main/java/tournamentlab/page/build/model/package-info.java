/** What Build shares with the worked solutions of exercises. */
@NullMarked
package tournamentlab.page.build.model;

import org.jspecify.annotations.NullMarked;

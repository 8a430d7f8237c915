/**
 * The stage, on which a view puts its figures, and what all views share: playback, the editing of
 * games, and the definitions.
 */
@NullMarked
package tournamentlab.page.stage;

import org.jspecify.annotations.NullMarked;

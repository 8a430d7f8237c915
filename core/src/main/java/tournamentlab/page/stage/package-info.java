/**
 * The frame that a view puts its figures in, and what all views share: the player, the editing of
 * games, and the definitions.
 */
@NullMarked
package tournamentlab.page.stage;

import org.jspecify.annotations.NullMarked;

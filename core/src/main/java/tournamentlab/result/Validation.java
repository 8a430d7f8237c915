package tournamentlab.result;

import java.util.List;

/**
 * Whether a matrix belongs to a family.
 *
 * @param valid whether it does
 * @param message the answer, with the first broken rule
 * @param cells the cells at fault as (row, column), up to about a thousand
 */
public record Validation(boolean valid, String message, List<List<Integer>> cells) {}

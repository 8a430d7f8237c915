package tournamentlab.result;

import java.util.List;
import tournamentlab.support.CopyOnWriteList;
import tournamentlab.support.FixedList;

/**
 * Whether a matrix belongs to a family.
 *
 * @param valid whether it does
 * @param message the answer, with the first broken rule
 * @param cells the cells at fault as (row, column), up to about a thousand
 */
public record Validation(boolean valid, String message, List<List<Integer>> cells) {
  /** Copies the cells, so that later changes to the lists do not affect the validation. */
  public Validation {
    cells = FixedList.ofLists(cells);
  }

  /** The cells, as the caller's own copy. */
  @Override
  public List<List<Integer>> cells() {
    return CopyOnWriteList.of(cells);
  }
}

package tournamentlab.result;

import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;

/**
 * A refusal of an input that may have been a table, with the layout that came nearest to reading
 * it.
 */
public interface BestTry {
  /**
   * The layout, to be corrected and passed to {@code ReadOptions.withLayout}; null if the input is
   * no table.
   */
  @Nullable Layout layout();
}

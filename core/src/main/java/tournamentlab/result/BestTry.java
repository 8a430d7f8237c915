package tournamentlab.result;

import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;

/**
 * Implemented by the exceptions that refuse an input which may be a table. It gives the layout that
 * came nearest to reading the input.
 */
public interface BestTry {
  /**
   * The layout, to be corrected and passed to {@code ReadOptions.withLayout}; null if the input is
   * no table.
   */
  @Nullable Layout layout();
}

package tournamentlab.result;

import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;

/** Thrown when a table does not fit its layout, or its results contradict each other. */
public final class UnreadTableException extends IllegalArgumentException implements BestTry {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Layout layout;

  /** An exception whose message names the cause. */
  public UnreadTableException(String message, @Nullable Layout layout) {
    super(message);
    this.layout = layout;
  }

  @Override
  public @Nullable Layout layout() {
    return layout;
  }
}

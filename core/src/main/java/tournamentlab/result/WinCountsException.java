package tournamentlab.result;

import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;

/** Thrown when the cells of a table count wins, and the majority winner was not asked for. */
public final class WinCountsException extends IllegalArgumentException implements BestTry {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Layout layout;

  /** An exception whose message offers the majority winner. */
  public WinCountsException(String message) {
    this(message, null);
  }

  /** The same, for a table that was read by this layout. */
  public WinCountsException(String message, @Nullable Layout layout) {
    super(message);
    this.layout = layout;
  }

  @Override
  public @Nullable Layout layout() {
    return layout;
  }
}

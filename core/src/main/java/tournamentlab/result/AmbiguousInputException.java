package tournamentlab.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.support.FixedList;

/** Thrown when an input can be read in more than one way, and none has been chosen. */
public final class AmbiguousInputException extends IllegalArgumentException implements BestTry {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Layout layout;

  private final transient List<String> readings;

  /** An exception that offers these readings. */
  public AmbiguousInputException(List<String> readings) {
    this(readings, null);
  }

  /** The same, with the layout of the first reading. */
  public AmbiguousInputException(List<String> readings, @Nullable Layout layout) {
    super(
        "This can be read in "
            + readings.size()
            + " ways, and one must be chosen. "
            + String.join(" Or: ", readings));
    this.layout = layout;
    this.readings = FixedList.of(readings);
  }

  /**
   * One sentence for each way to read the input. To choose a way, pass its index in this list to
   * {@code ReadOptions.withReading}.
   */
  public List<String> readings() {
    return readings;
  }

  @Override
  public @Nullable Layout layout() {
    return layout;
  }
}

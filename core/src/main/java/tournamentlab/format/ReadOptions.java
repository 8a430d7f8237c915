package tournamentlab.format;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to do where an input leaves a choice. Immutable: start from {@link #DEFAULT}. */
public final class ReadOptions {
  /**
   * The usual options. They read the first tournament of the input, and refuse both an ambiguous
   * input and a table whose cells count several wins.
   */
  public static final ReadOptions DEFAULT = new ReadOptions(false, 0, -1, null);

  private final boolean majority;
  private final int index;
  private final int reading;
  private final @Nullable Layout layout;

  private ReadOptions(boolean majority, int index, int reading, @Nullable Layout layout) {
    this.majority = majority;
    this.index = index;
    this.reading = reading;
    this.layout = layout;
  }

  /** Whether a pair that played several games goes to the player with more wins. */
  public boolean majority() {
    return majority;
  }

  /** Which tournament to read, from 0, if the input holds several. */
  public int index() {
    return index;
  }

  /**
   * Which of the readings of an ambiguous input to take, from 0; negative if none is chosen. Other
   * input ignores it.
   */
  public int reading() {
    return reading;
  }

  /**
   * The layout by which to read a table; null to let the reader work it out. If the input is not a
   * table, a layout whose separator is {@link Layout.Separator#NOTATION} is ignored.
   */
  public @Nullable Layout layout() {
    return layout;
  }

  /** These options with another {@link #layout}. */
  public ReadOptions withLayout(@Nullable Layout newLayout) {
    return new ReadOptions(majority, index, reading, newLayout);
  }

  /** These options with another {@link #majority}. */
  public ReadOptions withMajority(boolean newMajority) {
    return new ReadOptions(newMajority, index, reading, layout);
  }

  /** These options with another {@link #index}. */
  public ReadOptions withIndex(int newIndex) {
    return new ReadOptions(majority, newIndex, reading, layout);
  }

  /** These options with another {@link #reading}. */
  public ReadOptions withReading(int newReading) {
    return new ReadOptions(majority, index, newReading, layout);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that
        && majority == that.majority
        && index == that.index
        && reading == that.reading
        && Objects.equals(layout, that.layout);
  }

  @Override
  public int hashCode() {
    return Objects.hash(majority, index, reading, layout);
  }
}

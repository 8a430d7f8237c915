package tournamentlab.format;

import org.jspecify.annotations.Nullable;

/** What to do where an input leaves a choice. Immutable: start from {@link #DEFAULT}. */
public final class ReadOptions {
  /** The first tournament of the input, with counts of wins and ambiguous input refused. */
  public static final ReadOptions DEFAULT = new ReadOptions(false, 0, -1);

  private final boolean majority;
  private final int index;
  private final int reading;

  private ReadOptions(boolean majority, int index, int reading) {
    this.majority = majority;
    this.index = index;
    this.reading = reading;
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
   * Which way to read an ambiguous input, from 0; negative if none is chosen. Other input ignores
   * it.
   */
  public int reading() {
    return reading;
  }

  /** These options with another {@link #majority}. */
  public ReadOptions withMajority(boolean newMajority) {
    return new ReadOptions(newMajority, index, reading);
  }

  /** These options with another {@link #index}. */
  public ReadOptions withIndex(int newIndex) {
    return new ReadOptions(majority, newIndex, reading);
  }

  /** These options with another {@link #reading}. */
  public ReadOptions withReading(int newReading) {
    return new ReadOptions(majority, index, newReading);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that
        && majority == that.majority
        && index == that.index
        && reading == that.reading;
  }

  @Override
  public int hashCode() {
    return 62 * index + 2 * reading + (majority ? 1 : 0);
  }
}

package tournamentlab.format;

import org.jspecify.annotations.Nullable;

/** What to do where an input leaves a choice. Immutable: start from {@link #DEFAULT}. */
public final class ReadOptions {
  /** The first tournament of the input, with counts of wins refused. */
  public static final ReadOptions DEFAULT = new ReadOptions(false, 0);

  private final boolean majority;
  private final int index;

  private ReadOptions(boolean majority, int index) {
    this.majority = majority;
    this.index = index;
  }

  /** Whether a pair that played several games goes to the player with more wins. */
  public boolean majority() {
    return majority;
  }

  /** Which tournament to read, from 0, if the input holds several. */
  public int index() {
    return index;
  }

  /** These options with another {@link #majority}. */
  public ReadOptions withMajority(boolean newMajority) {
    return new ReadOptions(newMajority, index);
  }

  /** These options with another {@link #index}. */
  public ReadOptions withIndex(int newIndex) {
    return new ReadOptions(majority, newIndex);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that && majority == that.majority && index == that.index;
  }

  @Override
  public int hashCode() {
    return 2 * index + (majority ? 1 : 0);
  }
}

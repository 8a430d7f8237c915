package tournamentlab.library.support;

import java.util.Arrays;

/** A growing list of {@code int}s, without boxing. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  /** Drops the values from this index on. */
  public void truncate(int newSize) {
    size = newSize;
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}

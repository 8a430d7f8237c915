package tournamentlab.support;

/** A growing list of {@code int}s, without boxing. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = copy(2 * size);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  /** Drops the values from this index on. */
  public void truncate(int newSize) {
    size = newSize;
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return copy(size);
  }

  /**
   * Copies the values into a new array of this length. It uses {@code System.arraycopy}, which
   * TeaVM does in bulk, whereas {@code Arrays.copyOf} copies one value at a time there.
   */
  private int[] copy(int length) {
    int[] copy = new int[length];
    System.arraycopy(values, 0, copy, 0, size);
    return copy;
  }
}

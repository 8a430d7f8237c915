package tournamentlab.family;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable square matrix in which each cell is 0, 1 or unknown. It is what is known of a
 * tournament so far. Like a {@link Matrix}, it follows the rules of no particular family.
 */
public final class PartialMatrix {
  private final Matrix ones;

  /** Null if every cell is known, so that a whole matrix is wrapped at no cost. */
  private final @Nullable Matrix unknown;

  private PartialMatrix(Matrix ones, @Nullable Matrix unknown) {
    this.ones = ones;
    this.unknown = unknown;
  }

  /** The matrix, with every cell known. */
  public static PartialMatrix of(Matrix whole) {
    return new PartialMatrix(whole, null);
  }

  /**
   * The values, except in the cells where {@code unknown} has a 1.
   *
   * @throws IllegalArgumentException if the two have different orders
   */
  public static PartialMatrix of(Matrix values, Matrix unknown) {
    if (values.order() != unknown.order()) {
      throw new IllegalArgumentException("The two matrices have different orders.");
    }
    int[] ones = values.toBits();
    int[] hidden = unknown.toBits();
    int anyHidden = 0;
    for (int word = 0; word < ones.length; word++) {
      ones[word] &= ~hidden[word];
      anyHidden |= hidden[word];
    }
    return anyHidden == 0
        ? of(values)
        : new PartialMatrix(Matrix.ofBits(values.order(), ones), unknown);
  }

  /** The number of players. */
  public int order() {
    return ones.order();
  }

  /** Whether the cell is known, as a 0 or as a 1. */
  public boolean isKnown(int row, int column) {
    return ones.get(row, column) || unknown == null || !unknown.get(row, column);
  }

  /** Whether every cell is known. */
  public boolean isComplete() {
    return unknown == null;
  }

  /** The matrix with a 1 in each cell that is known to be 1. */
  public Matrix ones() {
    return ones;
  }

  /** The matrix with a 1 in each cell that is unknown. */
  public Matrix unknown() {
    return unknown != null
        ? unknown
        : Matrix.ofBits(order(), new int[order() * ((order() + 31) >> 5)]);
  }

  /** A copy in which this one cell is known to be 1, or to be 0. */
  public PartialMatrix with(int row, int column, boolean one) {
    return of(ones.with(row, column, one), unknown().with(row, column, false));
  }

  /** A copy in which this one cell is unknown. */
  public PartialMatrix without(int row, int column) {
    return of(ones, unknown().with(row, column, true));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartialMatrix that
        && ones.equals(that.ones)
        && Objects.equals(unknown, that.unknown);
  }

  @Override
  public int hashCode() {
    return Objects.hash(ones, unknown);
  }

  /** The rows as words of 0s, 1s and question marks, separated by spaces. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(ones.toString());
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        if (!isKnown(i, j)) {
          text.setCharAt(i * (order() + 1) + j, '?');
        }
      }
    }
    return text.toString();
  }
}

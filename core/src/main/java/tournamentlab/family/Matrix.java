package tournamentlab.family;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Limits;

/**
 * An immutable square matrix of 0s and 1s, of order 1 to 2,000. Row i holds the wins of player i.
 */
public final class Matrix {
  private final int order;
  private final int stride;
  private final int[] bits;

  private Matrix(int order, int[] bits) {
    this.order = order;
    this.stride = (order + 31) >> 5;
    this.bits = bits;
  }

  /**
   * The matrix with these rows.
   *
   * @throws IllegalArgumentException if it is not square or holds anything but 0s and 1s
   */
  public static Matrix of(int[]... rows) {
    int n = rows.length;
    Limits.checkOrder(n);
    int stride = (n + 31) >> 5;
    int[] bits = new int[n * stride];
    for (int i = 0; i < n; i++) {
      Limits.checkRow(i, rows[i].length, n);
      for (int j = 0; j < n; j++) {
        if (rows[i][j] != 0 && rows[i][j] != 1) {
          throw Limits.notZeroOrOne(i, j);
        }
        bits[i * stride + (j >> 5)] |= rows[i][j] << j;
      }
    }
    return new Matrix(n, bits);
  }

  /** The matrix with these bit rows, laid out as {@link #toBits} gives them. */
  public static Matrix ofBits(int order, int[] bits) {
    Limits.checkOrder(order);
    Matrix matrix = new Matrix(order, Arrays.copyOf(bits, bits.length));
    if (bits.length != order * matrix.stride) {
      throw new IllegalArgumentException("The bit rows do not fit order " + order + ".");
    }
    for (int row = 1; row <= order; row++) {
      matrix.bits[row * matrix.stride - 1] &= -1 >>> -order;
    }
    return matrix;
  }

  /** The number of players. */
  public int order() {
    return order;
  }

  /** Whether the entry is 1, that is, whether {@code row} beats {@code column}. */
  public boolean get(int row, int column) {
    if (row < 0 || row >= order || column < 0 || column >= order) {
      throw new IndexOutOfBoundsException("No such cell in a matrix of order " + order + ".");
    }
    return ((bits[row * stride + (column >> 5)] >> column) & 1) != 0;
  }

  /** A copy with this value in one cell. */
  Matrix with(int row, int column, boolean one) {
    if (get(row, column) == one) {
      return this;
    }
    int[] changed = toBits();
    changed[row * stride + (column >> 5)] ^= 1 << column;
    return new Matrix(order, changed);
  }

  /** The row sums. */
  public int[] scores() {
    int[] scores = new int[order];
    for (int word = 0; word < bits.length; word++) {
      scores[word / stride] += Integer.bitCount(bits[word]);
    }
    return scores;
  }

  /** The number of cells in which this differs from a matrix of the same order. */
  public int cellsDifferingFrom(Matrix other) {
    if (other.order != order) {
      throw new IllegalArgumentException("The two matrices have different orders.");
    }
    int cells = 0;
    for (int word = 0; word < bits.length; word++) {
      cells += Integer.bitCount(bits[word] ^ other.bits[word]);
    }
    return cells;
  }

  /** A copy as rows of 0s and 1s. */
  public int[][] toArray() {
    int[][] rows = new int[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        rows[i][j] = (bits[i * stride + (j >> 5)] >> j) & 1;
      }
    }
    return rows;
  }

  /** A copy as bit rows: ⌈n/32⌉ words a row, with column j in bit j % 32 of word j / 32. */
  public int[] toBits() {
    return Arrays.copyOf(bits, bits.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Matrix that && order == that.order && Arrays.equals(bits, that.bits));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }

  /** The rows as words of 0s and 1s, separated by spaces. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < order; i++) {
      text.append(i == 0 ? "" : " ");
      for (int j = 0; j < order; j++) {
        text.append(get(i, j) ? '1' : '0');
      }
    }
    return text.toString();
  }
}

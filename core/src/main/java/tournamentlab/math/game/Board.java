package tournamentlab.math.game;

import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Limits;

/**
 * A matrix that can be changed in place, with each row stored as bits. It checks nothing, so
 * callers must validate input from outside before they put it on a board.
 */
public final class Board {
  public final int order;
  public final int stride;
  public final int[] bits;
  public final Symmetry symmetry;

  /** All zeros. */
  public Board(Symmetry symmetry, int order) {
    this(symmetry, order, new int[order * ((order + 31) >> 5)]);
  }

  public Board(Symmetry symmetry, Matrix matrix) {
    this(symmetry, matrix.order(), matrix.toBits());
  }

  private Board(Symmetry symmetry, int order, int[] bits) {
    this.symmetry = symmetry;
    this.order = order;
    this.stride = (order + 31) >> 5;
    this.bits = bits;
  }

  /** A rule for the cells of a matrix. */
  public interface Cells {
    boolean at(int row, int column);
  }

  /** The board whose cells follow a rule. */
  public static Board of(Symmetry symmetry, int order, Cells cells) {
    Board board = new Board(symmetry, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        if (cells.at(i, j)) {
          board.setOne(i, j);
        }
      }
    }
    return board;
  }

  /** The matrix whose cells follow a rule. */
  public static Matrix matrix(int order, Cells cells) {
    Limits.checkOrder(order);
    return of(Symmetry.NONE, order, cells).toMatrix();
  }

  public int mirror(int player) {
    return order - 1 - player;
  }

  public boolean get(int row, int column) {
    return ((bits[row * stride + (column >> 5)] >> column) & 1) != 0;
  }

  /** Sets one cell to 1, and no other. */
  public void setOne(int row, int column) {
    bits[row * stride + (column >> 5)] |= 1 << column;
  }

  /**
   * Sets the cell to 1 if {@code bit} is 1, and does nothing if it is 0. A loop that reads many
   * results runs faster with this than with an {@code if} around {@link #setOne}.
   */
  public void setOneIf(int row, int column, int bit) {
    bits[row * stride + (column >> 5)] |= bit << column;
  }

  /** Sets one cell, and no other. */
  public void put(int row, int column, boolean value) {
    int word = row * stride + (column >> 5);
    bits[word] = value ? bits[word] | (1 << column) : bits[word] & ~(1 << column);
  }

  /** Sets a cell, and the other cells of its game to match. */
  public void setGame(int i, int j, boolean value) {
    put(j, i, !value);
    put(i, j, value);
    if (symmetry == Symmetry.HANKEL) {
      put(mirror(i), mirror(j), !value);
      put(mirror(j), mirror(i), value);
    } else if (symmetry == Symmetry.SKEW_HANKEL && j != mirror(i)) {
      // For a loop (i = j) both of these calls write the same cell, and the second one wins. So
      // exactly one player of the mirror pair has a loop.
      put(mirror(i), mirror(j), value);
      put(mirror(j), mirror(i), !value);
    }
  }

  public Matrix toMatrix() {
    return Matrix.ofBits(order, bits);
  }
}

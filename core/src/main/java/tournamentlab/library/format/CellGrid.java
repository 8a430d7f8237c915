package tournamentlab.library.format;

import tournamentlab.library.game.Board;
import tournamentlab.library.support.Limits;

/**
 * A square of cells, empty at first. Nearly all of the four million in a large one are a plain 0 or
 * 1, so those take a byte each, and a row gets an array of cells only if it holds another kind.
 */
final class CellGrid {
  private static final int EMPTY = 0;
  private static final int LOSS = 1;
  private static final int WIN = 2;
  private static final int OTHER = 4;

  final int n;
  private final byte[] codes;
  private final Cell[][] others;

  CellGrid(int n) {
    Limits.checkOrder(n);
    this.n = n;
    this.codes = new byte[n * n];
    this.others = new Cell[n][];
  }

  void set(int i, int j, Cell cell) {
    if (cell.isPlain()) {
      setPlain(i, j, (int) cell.own());
    } else {
      if (isPlainRow(i)) {
        others[i] = new Cell[n];
      }
      others[i][j] = cell;
      codes[i * n + j] = OTHER;
    }
  }

  /** Sets a plain 0 or 1. */
  void setPlain(int i, int j, int wins) {
    codes[i * n + j] = (byte) (LOSS + wins);
  }

  Cell get(int i, int j) {
    int code = codes[i * n + j];
    return code == EMPTY ? Cell.EMPTY : code == OTHER ? others[i][j] : Cell.number(code - LOSS);
  }

  /**
   * Marks the winner of each of i's games after that with player {@code after}, for as long as the
   * pair has a plain 1 and a plain 0. Returns the opponent at which that ends, or n.
   */
  int markPlainGames(Board board, int i, int after) {
    int j = after + 1;
    for (; j < n && codes[i * n + j] + codes[j * n + i] == WIN + LOSS; j++) {
      int won = codes[i * n + j] - LOSS;
      board.markIf(i, j, won);
      board.markIf(j, i, 1 - won);
    }
    return j;
  }

  /** Whether nothing but plain 0s and 1s has been set in the row. */
  boolean isPlainRow(int i) {
    return others[i] == null;
  }
}

package tournamentlab.io.read.results;

import tournamentlab.io.read.table.Cell;
import tournamentlab.math.game.Board;
import tournamentlab.support.Limits;

/**
 * A square of cells, empty at first. Nearly all of the four million in a large one are a plain 0 or
 * 1, so those take a byte each, and a row gets an array of cells only if it holds another kind.
 */
public final class CellGrid {
  private static final byte EMPTY = 0;
  private static final byte LOSS = 1;
  private static final byte WIN = 2;
  private static final byte OTHER = 3;

  public final int n;
  private final byte[] codes;
  private final Cell[][] others;

  public CellGrid(int n) {
    Limits.checkOrder(n);
    this.n = n;
    this.codes = new byte[n * n];
    this.others = new Cell[n][];
  }

  public void set(int i, int j, Cell cell) {
    if (cell.isPlain()) {
      codes[i * n + j] = cell.own() == 1 ? WIN : LOSS;
    } else {
      if (isPlainRow(i)) {
        others[i] = new Cell[n];
      }
      others[i][j] = cell;
      codes[i * n + j] = OTHER;
    }
  }

  Cell get(int i, int j) {
    int code = codes[i * n + j];
    return code == EMPTY
        ? Cell.EMPTY
        : code == OTHER ? others[i][j] : code == WIN ? Cell.WIN : Cell.LOSS;
  }

  /** Whether nothing but plain 0s and 1s has been set in the row. */
  boolean isPlainRow(int i) {
    return others[i] == null;
  }

  /**
   * Records the winner if one of the pair's two cells is a plain 1 and the other a plain 0, and
   * returns whether that was so. Nearly all of the two million pairs in a large table are like
   * this.
   */
  boolean recordPlainGame(Board board, int i, int j) {
    int forward = codes[i * n + j];
    if (forward == EMPTY || forward == OTHER || forward + codes[j * n + i] != WIN + LOSS) {
      return false;
    }
    board.setOneIf(i, j, forward - LOSS);
    board.setOneIf(j, i, WIN - forward);
    return true;
  }
}

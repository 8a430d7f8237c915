package tournamentlab.library.format;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.library.game.Board;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.result.WinCountsException;

/** What the input says about each pair, as {@link Cell} values, on its way to a matrix. */
final class Results {
  final Names names;

  /** What to add to the message about a pair with no result. */
  String advice = "";

  private final int n;
  private final int[] cells;

  Results(int n, Names names) {
    Limits.checkOrder(n);
    this.n = n;
    this.names = names;
    this.cells = new int[n * n];
  }

  static Results of(Matrix matrix) {
    int n = matrix.order();
    Results results = new Results(n, Names.NONE);
    Board board = new Board(Symmetry.NONE, matrix);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        results.set(i, j, board.get(i, j) ? 1 : 0);
      }
    }
    return results;
  }

  void set(int i, int j, int value) {
    cells[i * n + j] = value;
  }

  void addWin(int winner, int loser) {
    cells[winner * n + loser]++;
  }

  /**
   * The member of some family that the results describe. Throws, naming a pair, if there is none.
   */
  Matrix toMatrix(boolean majority, List<String> notes) {
    boolean counts = false;
    boolean signs = false;
    for (int cell = 0; cell < cells.length; cell++) {
      signs |= cells[cell] == Cell.MINUS;
      if (cells[cell] > 1 && !counts) {
        counts = true;
        requireMajority(majority, cell);
        notes.add("The cells count wins; each pair went to the player with more.");
      }
    }
    if (signs) {
      notes.add("−1 was read as a loss.");
    }
    Board board = new Board(Symmetry.NONE, n);
    int oneSided = 0;
    int unplayedMirror = -1;
    for (int i = 0; i < n; i++) {
      if (cells[i * n + i] == 1) {
        board.mark(i, i);
      }
      for (int j = i + 1; j < n; j++) {
        int winner = winner(i, j, counts, signs);
        if (winner >= 0) {
          board.mark(winner, i + j - winner);
          oneSided += cells[i * n + j] < Cell.DRAW || cells[j * n + i] < Cell.DRAW ? 1 : 0;
        } else if (j != n - 1 - i) {
          throw unplayed(i, j, signs);
        } else if (unplayedMirror < 0) {
          unplayedMirror = i;
        }
      }
    }
    Matrix matrix = board.toMatrix();
    if (unplayedMirror >= 0) {
      if (Validator.families(matrix).isEmpty()) {
        throw unplayed(unplayedMirror, n - 1 - unplayedMirror, signs);
      }
      notes.add("Mirror players did not meet, so this was read as a skew-Hankel tournament.");
    }
    if (oneSided > 0) {
      notes.add(
          "For "
              + Words.count(oneSided, "pair")
              + " only one of the two cells is filled in; it decided the game.");
    }
    int[] looped = Ints.filter(Ints.range(n), i -> board.get(i, i));
    if (looped.length > 0) {
      notes.add("A 1 on the diagonal was read as a loop, for " + names.inSentence(looped) + ".");
    }
    return matrix;
  }

  private void requireMajority(boolean majority, int cell) {
    if (cell / n == cell % n) {
      throw new IllegalArgumentException(
          names.opening(cell / n)
              + " has "
              + cells[cell]
              + " on the diagonal, where only 0, 1 or a mark can stand.");
    }
    if (!majority) {
      throw new WinCountsException(
          "The cells look like counts of wins: "
              + names.inSentence(cell / n)
              + " has "
              + cells[cell]
              + " against "
              + names.inSentence(cell % n)
              + ". The majority winner of each pair can be taken instead.");
    }
  }

  /** The winner of a pair, or −1 if they have no result. */
  private int winner(int i, int j, boolean counts, boolean signs) {
    int forward = cells[i * n + j];
    int backward = cells[j * n + i];
    if (forward == Cell.DRAW || backward == Cell.DRAW) {
      throw pairFault(i, j, "drew, but every game of a tournament has a winner");
    }
    if (forward > 0 && forward == backward) {
      throw pairFault(
          i,
          j,
          counts
              ? "have " + Words.count(forward, "win") + " each, so neither has the majority"
              : "both have the win");
    }
    if (forward == Cell.MINUS && backward == Cell.MINUS) {
      throw pairFault(i, j, "both have the loss");
    }
    if (forward > 0 || backward > 0) {
      return forward > backward ? i : j;
    }
    int loss = signs ? Cell.MINUS : 0;
    return counts || (forward == loss) == (backward == loss) ? -1 : forward == loss ? j : i;
  }

  private IllegalArgumentException unplayed(int i, int j, boolean signs) {
    return new IllegalArgumentException(
        names.opening(i, j)
            + (signs ? " drew or did not play" : " did not play, or neither has the win")
            + "; in a tournament every pair has a winner."
            + advice);
  }

  private IllegalArgumentException pairFault(int i, int j, String what) {
    return new IllegalArgumentException(names.opening(i, j) + " " + what + ".");
  }
}

package tournamentlab.io.read.syntax;

import java.util.function.IntUnaryOperator;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Reads the one-line formats of Brendan McKay's nauty: digraph6, and the upper triangle of
 * gentourng.
 */
public final class Nauty {
  private static final String HEADER = ">>digraph6<<";

  /** The number that digraph6 adds to each group of six bits to make it a printable character. */
  public static final int BIAS = 63;

  private Nauty() {}

  /**
   * Unpacks a matrix whose cells are stored in reading order, six bits to a number. {@code sextet}
   * gives the number at each index.
   */
  public static Matrix fromSextets(int n, IntUnaryOperator sextet) {
    Limits.checkOrder(n);
    Board board = new Board(Symmetry.NONE, n);
    for (int i = 0, place = 0, bits = 0, left = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (left == 0) {
          bits = sextet.applyAsInt(place++);
          left = 6;
        }
        board.setOneIf(i, j, (bits >> --left) & 1);
      }
    }
    return board.toMatrix();
  }

  /**
   * Whether the line is digraph6. Either it starts with the format's header or its opening
   * ampersand, or it has exactly the characters and the length that the format requires.
   */
  static boolean isDigraph6(String line) {
    return line.startsWith(HEADER)
        || (line.startsWith("&") && order(line.substring(1)) >= 0)
        || isWhole(line);
  }

  private static boolean isWhole(String body) {
    double n = order(body);
    return n > 0 && body.length() == (n >= 63 ? 4 : 1) + Math.ceil(n * n / 6);
  }

  /** The order that the size field gives; −1 if a character is outside the format's range. */
  private static int order(String body) {
    for (int i = 0; i < body.length(); i++) {
      if (body.charAt(i) < BIAS || body.charAt(i) > '~') {
        return -1;
      }
    }
    if (!body.startsWith("~") || body.length() < 4) {
      return body.isEmpty() ? -1 : body.charAt(0) - BIAS;
    }
    return ((body.charAt(1) - BIAS) << 12)
        | ((body.charAt(2) - BIAS) << 6)
        | (body.charAt(3) - BIAS);
  }

  static Matrix readDigraph6(String line) {
    String bare = line.startsWith(HEADER) ? line.substring(HEADER.length()) : line;
    String body = bare.startsWith("&") ? bare.substring(1) : bare;
    int n = order(body);
    Limits.checkOrder(Math.max(1, n));
    if (!isWhole(body)) {
      throw new IllegalArgumentException(
          "The digraph6 line "
              + Words.quote(line)
              + " is damaged: its length or characters do not fit its order.");
    }
    return fromSextets(n, place -> body.charAt((n >= 63 ? 4 : 1) + place) - BIAS);
  }

  /**
   * The number of players, if the line could be the upper triangle of a tournament of at least 3
   * players, written as 0s and 1s; otherwise −1.
   */
  static int triangleOrder(String line) {
    int n = (int) Math.sqrt(2.0 * line.length()) + 1;
    return n >= 3 && n * (n - 1) / 2 == line.length() && Text.madeOf(line, "01") ? n : -1;
  }

  /**
   * Reads an upper triangle that is written row by row on one line. A 1 in place (i, j), for i less
   * than j, means that i beats j.
   */
  public static Matrix readTriangle(String line) {
    int n = triangleOrder(line);
    Limits.checkOrder(n);
    return Games.member(
        Family.ORDINARY, n, (i, j) -> line.charAt(i * (2 * n - i - 1) / 2 + j - i - 1) == '1');
  }
}

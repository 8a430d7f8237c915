package tournamentlab.io.write;

import tournamentlab.family.Matrix;
import tournamentlab.io.read.syntax.Nauty;

/** Writes a matrix in digraph6, the one-line format of Brendan McKay's nauty. */
public final class NautyWriter {
  private NautyWriter() {}

  /** One line of digraph6, without a line end. */
  public static String digraph6(Matrix matrix) {
    int n = matrix.order();
    StringBuilder text = new StringBuilder("&");
    if (n >= 63) {
      text.append('~')
          .append((char) (Nauty.BIAS + (n >> 12)))
          .append((char) (Nauty.BIAS + ((n >> 6) & 63)));
    }
    text.append((char) (Nauty.BIAS + (n & 63)));
    for (int sextet : sextets(matrix)) {
      text.append((char) (Nauty.BIAS + sextet));
    }
    return text.toString();
  }

  /** The cells in reading order, six to a number, highest bit first, padded with zeros. */
  public static int[] sextets(Matrix matrix) {
    int n = matrix.order();
    int[] sextets = new int[(n * n + 5) / 6];
    for (int cell = 0; cell < n * n; cell++) {
      sextets[cell / 6] |= matrix.get(cell / n, cell % n) ? 32 >> (cell % 6) : 0;
    }
    return sextets;
  }
}

package tournamentlab.figure;

import java.util.HashMap;
import java.util.Map;
import tournamentlab.family.Matrix;

/**
 * A stroke of colour behind a game that still differs from the goal. The games of one cycle share a
 * colour and a letter.
 *
 * @param cycle the cycle, counted from 0; or −1 for a game whose cycle is not told
 */
public record Band(int cycle) {
  static final Band PLAIN = new Band(-1);

  /** The styles have this many colours, hue0 and on. */
  static final int HUES = 6;

  private static final int LETTERS = 26;

  /** The style class of its colour, after a blank. */
  public String styleClass() {
    return cycle < 0 ? " hueless" : " hue" + cycle % HUES;
  }

  /** "a" to "z", then "aa" and on, since players have the numbers; empty if no cycle is told. */
  public String letters() {
    return cycle < 0
        ? ""
        : new Band(cycle / LETTERS - 1).letters() + (char) ('a' + cycle % LETTERS);
  }

  /** A plain band for each cell that differs. */
  public static Map<Integer, Band> onDifferences(Matrix shown, Matrix goal) {
    Map<Integer, Band> bands = new HashMap<>();
    int n = shown.order();
    for (int cell = 0; cell < n * n; cell++) {
      if (shown.get(cell / n, cell % n) != goal.get(cell / n, cell % n)) {
        bands.put(cell, PLAIN);
      }
    }
    return bands;
  }
}

package tournamentlab.math.counting;

import java.util.Arrays;

/**
 * What a level's entrants still need after a pivot's turn: a multiset of scores, which {@link Turn}
 * changes in place as it tries one outcome after another.
 *
 * <p>It is held as the number of entrants at or below each score. Those numbers are the places of
 * the 0 bits in the multiset's key (see {@link CountTable}), so changing one flips two bits, and
 * the key is kept up to date at a cost that does not depend on the number of entrants.
 */
final class Outcome {
  /**
   * The offset that is added to a score to get its index. A turn also tries slightly negative
   * scores, and this lets them be stored without a bounds check.
   */
  private static final int LAG = 2;

  private final int[] atMost;
  private final int[] ascending;

  /** The halves of the key. They mean nothing in a wide level. */
  int low;

  int high;

  Outcome(int entrants, int highestScore) {
    atMost = new int[highestScore + 3 * LAG];
    ascending = new int[entrants];
  }

  /** Starts again from these scores, in any order. */
  void reset(int[] scores) {
    Arrays.fill(atMost, 0);
    for (int score : scores) {
      atMost[score + LAG]++;
    }
    for (int at = 1; at < atMost.length; at++) {
      atMost[at] += atMost[at - 1];
    }
    int[] sorted = ascending();
    low = CountTable.half(sorted, 0);
    high = CountTable.half(sorted, 1);
  }

  /** How many entrants need this many wins or fewer. */
  int atMost(int score) {
    return atMost[score + LAG];
  }

  void setAtMost(int score, int entrants) {
    int at = score + LAG;
    int from = atMost[at] + at;
    int to = entrants + at;
    atMost[at] = entrants;
    low ^= bit(from) ^ bit(to);
    high ^= bit(from - 32) ^ bit(to - 32);
  }

  /** The word with one bit set, or none if the place is outside a word. */
  private static int bit(int place) {
    return place >= 0 && place < 32 ? 1 << place : 0;
  }

  /** The scores in order, in an array that the next call writes over. */
  int[] ascending() {
    for (int at = 0, placed = 0; placed < ascending.length; at++) {
      while (placed < atMost[at]) {
        ascending[placed++] = at - LAG;
      }
    }
    return ascending;
  }
}

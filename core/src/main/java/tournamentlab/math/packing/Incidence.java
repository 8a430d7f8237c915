package tournamentlab.math.packing;

import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/**
 * A table of the games that each candidate part contains. It is kept in flat arrays, because the
 * innermost loops of the searches read it.
 */
final class Incidence {
  final int gameCount;
  final int size;

  /** For each part, its place among the {@link Candidates}. */
  final int[] ids;

  final int[] gains;

  /**
   * The games of part p stand in {@link #games} from {@code starts[p]} to {@code starts[p + 1]}.
   */
  final int[] starts;

  final int[] games;

  Incidence(int gameCount, int[] ids, int[] gains, int[] starts, int[] games) {
    this.gameCount = gameCount;
    this.size = ids.length;
    this.ids = ids;
    this.gains = gains;
    this.starts = starts;
    this.games = games;
  }

  /** Just these parts, in this order. */
  Incidence only(IntList kept) {
    int[] newIds = new int[kept.size()];
    int[] newGains = new int[kept.size()];
    int[] newStarts = new int[kept.size() + 1];
    for (int at = 0; at < newIds.length; at++) {
      int part = kept.get(at);
      newIds[at] = ids[part];
      newGains[at] = gains[part];
      newStarts[at + 1] = newStarts[at] + starts[part + 1] - starts[part];
    }
    int[] newGames = new int[newStarts[newIds.length]];
    for (int at = 0; at < newIds.length; at++) {
      for (int to = newStarts[at], from = starts[kept.get(at)]; to < newStarts[at + 1]; to++) {
        newGames[to] = games[from++];
      }
    }
    return new Incidence(gameCount, newIds, newGains, newStarts, newGames);
  }

  /**
   * The excess of each part: the weight of its games, minus {@link LightParts#UNIT} times its gain.
   */
  int[] excesses(int[] weights) {
    int[] excesses = new int[size];
    for (int part = 0; part < size; part++) {
      int excess = -LightParts.UNIT * gains[part];
      for (int at = starts[part]; at < starts[part + 1]; at++) {
        excess += weights[games[at]];
      }
      excesses[part] = excess;
    }
    return excesses;
  }

  /**
   * Adjusts the weights so that no part has a negative excess. What each part lacks is divided
   * equally among its games, and each game rises by the largest amount that any of its parts asks
   * of it. If all of a game's parts have weight to spare, that amount is negative and the game's
   * weight falls, though not by more than {@code mostFall}.
   */
  int[] mended(int[] weights, int mostFall) {
    int[] excesses = excesses(weights);
    int[] mended = Ints.map(weights, weight -> weight - mostFall);
    for (int part = 0; part < size; part++) {
      int rise = -Math.floorDiv(excesses[part], starts[part + 1] - starts[part]);
      for (int at = starts[part]; at < starts[part + 1]; at++) {
        int game = games[at];
        mended[game] = Math.max(mended[game], weights[game] + rise);
      }
    }
    return mended;
  }
}

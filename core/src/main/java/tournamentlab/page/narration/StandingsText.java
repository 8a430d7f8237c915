package tournamentlab.page.narration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.library.facts.Standings;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;

/** Who won, in words. */
public final class StandingsText {
  private StandingsText() {}

  /** The players by their wins, with those on equal wins together. Loops count for nothing. */
  public static String byWins(Matrix matrix, Names names) {
    int n = matrix.order();
    int[] scores = matrix.scores();
    int[] misses =
        Ints.map(
            Ints.range(n), player -> n - scores[player] + (matrix.get(player, player) ? 1 : 0));
    int[] order = Ints.sortedBy(Ints.range(n), misses);
    List<String> places = new ArrayList<>();
    for (int first = 0, next = 1; first < n; next++) {
      if (next == n || misses[order[next]] != misses[order[first]]) {
        places.add(
            Words.count(n - misses[order[first]], "win")
                + ": "
                + (names.given() ? "" : next - first > 1 ? "players " : "player ")
                + names.listed(Ints.asList(Arrays.copyOfRange(order, first, next)))
                + (next - first > 1 ? " (tied)." : "."));
        first = next;
      }
    }
    return String.join(" ", places);
  }

  public static String upsets(Standings standings) {
    return standings.upsets() == 0
        ? "none: nobody beat a player who is ranked higher"
        : Words.count(standings.upsets(), "game")
            + " won by the lower-ranked player. "
            + (standings.fewest()
                ? "No order has fewer, though others may do as well."
                : "Not proven fewest: with over 20 players in a strong component, another order may do better.");
  }
}

package tournamentlab.math.facts;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.result.Ranking;
import tournamentlab.support.Ints;

/**
 * The players in an order with few upsets.
 *
 * @param order the players, best first
 * @param ends where each strong component ends in {@code order}, as the index after its last
 *     player. Components of 3 and 2 players give [3, 5]
 * @param upsets how many games go against the order
 * @param fewest whether it is proven that no order has fewer
 */
public record Standings(List<Integer> order, List<Integer> ends, int upsets, boolean fewest) {
  /** The ranking with its upsets listed, by the place of the winner and then of the loser. */
  public Ranking listed(Matrix matrix) {
    int[] players = Ints.toArray(order);
    List<List<Integer>> games = new ArrayList<>();
    for (int low = 0; low < players.length; low++) {
      for (int high = 0; high < low; high++) {
        if (matrix.get(players[low], players[high])) {
          games.add(Ints.asList(players[low], players[high]));
        }
      }
    }
    return new Ranking(order, games, fewest);
  }
}

package tournamentlab.result;

import java.util.List;
import tournamentlab.support.FixedList;

/**
 * The players in an order with few upsets. Other orders may do as well. Loops, and pairs that do
 * not meet, count for nothing.
 *
 * @param order the players, best first
 * @param upsets the winner and the loser of each game that goes against that order
 * @param fewest whether it is proven that no order has fewer
 */
public record Ranking(List<Integer> order, List<List<Integer>> upsets, boolean fewest) {
  /** Keeps read-only copies of the lists. */
  public Ranking {
    order = FixedList.of(order);
    upsets = FixedList.ofLists(upsets);
  }
}

package tournamentlab.library.facts;

import org.jspecify.annotations.Nullable;
import tournamentlab.library.game.Board;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Job;

/**
 * A good order for many players: each in turn moves to the place where it has the fewest upsets. A
 * move that gains nothing is made too, since it often opens one that does. A pass costs O(n²).
 */
final class Reinsertion implements Job<int[]> {
  private static final int MOST_IDLE_PASSES = 30;
  private static final double MOST_STEPS = 1e8;

  private final Board arcs;
  private final int[] players;
  private final int[] order;
  private int idlePasses;
  private double steps;

  Reinsertion(Board arcs, int[] players) {
    this.arcs = arcs;
    this.players = players;
    this.order = players.clone();
  }

  @Override
  public int @Nullable [] advance() {
    idlePasses++;
    for (int player : players) {
      int from = Ints.indexOf(order, player);
      int best = from;
      int bestGain = 0;
      for (int way = -1; way <= 1; way += 2) {
        for (int to = from + way, gain = 0; to >= 0 && to < order.length; to += way) {
          gain += arcs.get(player, order[to]) ? -way : arcs.get(order[to], player) ? way : 0;
          if (gain >= bestGain) {
            best = to;
            bestGain = gain;
          }
        }
      }
      for (int at = from, way = best < from ? -1 : 1; at != best; at += way) {
        order[at] = order[at + way];
      }
      order[best] = player;
      idlePasses = bestGain > 0 ? 0 : idlePasses;
    }
    steps += (double) order.length * order.length;
    return idlePasses < MOST_IDLE_PASSES && steps < MOST_STEPS ? null : order;
  }

  @Override
  public double progress() {
    return steps / MOST_STEPS;
  }
}

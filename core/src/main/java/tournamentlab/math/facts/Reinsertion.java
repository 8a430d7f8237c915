package tournamentlab.math.facts;

import org.jspecify.annotations.Nullable;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.SeededRandom;

/**
 * Finds an order with few upsets for a large group of players, by iterated local search. In a pass,
 * which costs O(n²), each player moves to the place where it has the fewest upsets. A move that
 * saves no upset is made too, since it often makes way for a move that does. A descent is a series
 * of passes that goes on until it is stuck. After the first descent, a few random pairs of players
 * are exchanged to start another, again and again, and the best order that was met is kept.
 */
final class Reinsertion implements Job<int[]> {
  private static final int MOST_IDLE_PASSES = 30;
  private static final double MOST_FIRST_STEPS = 1e8;

  /**
   * The budget, in steps, for all descents after the first. It is for a whole tournament: each
   * strong component gets a share in proportion to its number of players.
   */
  private static final double LATER_STEPS = 3e7;

  private static final int EXCHANGES = 4;
  private static final int STEPS_A_SLICE = 500_000;

  private final int[] players;
  private final int n;
  private final double laterSteps;
  private final SeededRandom random = new SeededRandom(1);

  /**
   * The entry at i · n + j is 1 if i beats j, −1 if j beats i, and otherwise 0. Here i and j are
   * indices into {@link #players}.
   */
  private final byte[] margins;

  private final int[] order;
  private final int[] best;

  /** How many more upsets {@link #order} has than {@link #best}. */
  private int worseBy;

  private boolean firstDescent = true;
  private int idlePasses;
  private double steps;

  Reinsertion(Board arcs, int[] players) {
    this.players = players;
    this.n = players.length;
    this.laterSteps = LATER_STEPS * n / arcs.order;
    this.margins = new byte[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (arcs.get(players[i], players[j])) {
          margins[i * n + j] = 1;
          margins[j * n + i] = -1;
        }
      }
    }
    this.order = Ints.range(n);
    this.best = Ints.range(n);
  }

  @Override
  public int @Nullable [] advance() {
    for (int slice = 0; slice < STEPS_A_SLICE; slice += n * n) {
      idlePasses = pass() ? 0 : idlePasses + 1;
      steps += n * n;
      if (worseBy < 0 || firstDescent) {
        System.arraycopy(order, 0, best, 0, n);
        worseBy = 0;
      }
      if (firstDescent && (idlePasses == MOST_IDLE_PASSES || steps >= MOST_FIRST_STEPS)) {
        firstDescent = false;
        steps = 0;
      }
      if (!firstDescent && steps >= laterSteps) {
        return Ints.map(best, place -> players[place]);
      }
      if (!firstDescent && idlePasses > 0) {
        shake();
      }
    }
    return null;
  }

  @Override
  public double progress() {
    return firstDescent ? 0.5 * steps / MOST_FIRST_STEPS : 0.5 + 0.5 * steps / laterSteps;
  }

  /** Returns whether the pass saved an upset. */
  private boolean pass() {
    int before = worseBy;
    for (int player = 0; player < n; player++) {
      int from = Ints.indexOf(order, player);
      int bestPlace = from;
      int bestGain = 0;
      for (int way = -1; way <= 1; way += 2) {
        for (int to = from + way, gain = 0; to >= 0 && to < n; to += way) {
          gain -= way * margins[player * n + order[to]];
          if (gain >= bestGain) {
            bestPlace = to;
            bestGain = gain;
          }
        }
      }
      move(from, bestPlace);
    }
    return worseBy < before;
  }

  private void move(int from, int to) {
    int player = order[from];
    for (int at = from, way = to < from ? -1 : 1; at != to; at += way) {
      order[at] = order[at + way];
      worseBy += way * margins[player * n + order[at]];
    }
    order[to] = player;
  }

  private void shake() {
    // Going on from an order that is a little worse than the best finds more than always going back
    // to the best. But an order that is much worse is unlikely to recover, so the search goes back
    // then.
    if (worseBy > n / 2) {
      System.arraycopy(best, 0, order, 0, n);
      worseBy = 0;
    }
    for (int exchange = 0; exchange < EXCHANGES; exchange++) {
      int high = random.below(n - 1);
      int low = high + 1 + random.below(n - 1 - high);
      move(high, low);
      move(low - 1, high);
    }
  }
}

package tournamentlab.math.packing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.counting.SwitchWalk;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.SeededRandom;

/** The exact search alone, against trying every split of the differing games. */
class ExactCoverTest {
  private final Random random = new Random(7);

  /** The most cycles that the arcs split into, by trying every cycle through the first of them. */
  private static int mostCycles(boolean[][] arcs) {
    for (int u = 0; u < arcs.length; u++) {
      for (int v = 0; v < arcs.length; v++) {
        if (arcs[u][v]) {
          return mostAfter(arcs, u, v, u, 1 << u);
        }
      }
    }
    return 0;
  }

  private static int mostAfter(boolean[][] arcs, int u, int v, int start, int visited) {
    arcs[u][v] = false;
    int most = v == start ? 1 + mostCycles(arcs) : -1;
    for (int w = 0; w < arcs.length && v != start; w++) {
      if (arcs[v][w] && (w == start || (visited >> w & 1) == 0)) {
        most = Math.max(most, mostAfter(arcs, v, w, start, visited | 1 << v));
      }
    }
    arcs[u][v] = true;
    return most;
  }

  private static boolean finds(GameGraph graph, int gain) {
    Effort effort = new Effort();
    // Weights that say nothing, so that all the pruning is the search's own.
    int[] weights = Ints.map(new int[graph.games], unused -> LightParts.UNIT);
    LightParts.Listing all =
        new LightParts(graph, weights, effort).upTo(20 * LightParts.UNIT, 100_000);
    assertTrue(all.complete());
    Candidates candidates = new Candidates(graph, effort).add(all.parts());
    ExactCover search = new ExactCover(candidates.incidence(), weights, gain, effort);
    while (!search.exhausted()) {
      int[] packing = search.step();
      if (packing != null) {
        return graph.completed(candidates.parts, packing).totalGain() >= gain;
      }
    }
    return false;
  }

  @Test
  void itFindsTheBestSplitAndProvesThatNoneIsBetter() {
    for (int trial = 0; trial < 150; trial++) {
      int n = 8 + trial % 3;
      Matrix from = Games.member(Family.ORDINARY, n, (i, j) -> random.nextBoolean());
      Matrix to = new SwitchWalk(Family.ORDINARY, from, 3000, new SeededRandom(trial)).finish();
      boolean[][] arcs = new boolean[n][n];
      for (int cell = 0; cell < n * n; cell++) {
        arcs[cell / n][cell % n] = from.get(cell / n, cell % n) && !to.get(cell / n, cell % n);
      }
      int best = 2 * mostCycles(arcs);
      GameGraph graph =
          new GameGraph(
              Difference.between(new Board(Symmetry.NONE, from), new Board(Symmetry.NONE, to)));
      assertEquals(best > 0, finds(graph, best));
      assertFalse(finds(graph, best + 2));
    }
  }
}

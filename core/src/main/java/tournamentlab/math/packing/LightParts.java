package tournamentlab.math.packing;

import java.util.Arrays;

/**
 * Lists the parts that weigh little for their gain, given a whole-number weight for each game. A
 * part's <b>excess</b> is its weight minus {@link #UNIT} times its gain, and a part is light if its
 * excess is small. A depth-first search finds the parts. It gives up on a walk when even the
 * lightest way to finish it, known from Floyd and Warshall's algorithm, would make it too heavy.
 */
final class LightParts {
  /**
   * The weight that corresponds to a gain of 1. Weights are scaled by this so that they can be
   * whole numbers.
   */
  static final int UNIT = 1 << 14;

  private static final int FAR = Integer.MAX_VALUE / 4;
  private static final int STEPS_A_PART = 150;
  private static final int WORK_A_STEP = 4;
  private static final int WORK_A_PART = 100;

  private final GameGraph graph;
  private final int[] weights;
  private final Effort effort;
  private final int n;

  /** The weight of the lightest walk of one arc or more, at u · n + v. */
  private final int[] distance;

  private final int[] walk;
  private final boolean[] visited;
  private final boolean[] used;

  /**
   * For each vertex, the least that finishing the walk from there can add to the excess: the weight
   * of the lightest way to an end of the part, minus {@link #UNIT} times the gain of ending there.
   */
  private final int[] home;

  private Parts found = new Parts();
  private int mostExcess;
  private int stepsLeft;

  /** The parts under these weights, none of which may be negative. */
  LightParts(GameGraph graph, int[] weights, Effort effort) {
    this.graph = graph;
    this.weights = weights;
    this.effort = effort;
    this.n = graph.difference.vertices;
    this.distance = new int[n * n];
    this.walk = new int[n + 1];
    this.visited = new boolean[n];
    this.used = new boolean[graph.games];
    this.home = new int[n];
    findDistances();
  }

  private void findDistances() {
    Arrays.fill(distance, FAR);
    for (int u = 0; u < n; u++) {
      for (int v : graph.heads[u]) {
        distance[u * n + v] = weights[graph.game(u, v)];
      }
    }
    for (int via = 0; via < n; via++) {
      for (int u = 0; u < n; u++) {
        int first = distance[u * n + via];
        for (int v = 0; v < n && first < FAR; v++) {
          distance[u * n + v] = Math.min(distance[u * n + v], first + distance[via * n + v]);
        }
      }
    }
    effort.spend(n * n * n);
  }

  /**
   * The weight of the lightest cycle. A part that gains 1 is half of a cycle, so it weighs at least
   * half as much as this.
   */
  int lightestCycle() {
    int lightest = FAR;
    for (int vertex = 0; vertex < n; vertex++) {
      lightest = Math.min(lightest, distance[vertex * n + vertex]);
    }
    return lightest;
  }

  /**
   * Some light parts.
   *
   * @param complete whether every light part is listed, counting a part and its mirror image as one
   */
  record Listing(Parts parts, boolean complete) {}

  /**
   * Lists the parts whose excess is at most {@code excess}. The search stops, and the listing is
   * incomplete, once it has done about the work of finding {@code mostParts} parts.
   */
  Listing upTo(int excess, int mostParts) {
    found = new Parts();
    mostExcess = excess;
    stepsLeft = STEPS_A_PART * mostParts;
    Arrays.fill(visited, false);
    for (int start : graph.difference.starts()) {
      // The search from a start finds every part through that vertex, or else the part's mirror
      // image. So the vertex stays flagged as visited, and the searches from later starts avoid it.
      int twin = graph.difference.twin(start);
      for (int vertex = 0; vertex < n; vertex++) {
        int toTwin = twin == start ? FAR : distance[vertex * n + twin] - UNIT;
        home[vertex] = Math.min(distance[vertex * n + start] - 2 * UNIT, toTwin);
      }
      if (graph.difference.mirror(start) >= start) {
        walk[0] = start;
        visited[start] = true;
        visited[twin] = true;
        extend(0, 0, twin);
        visited[graph.difference.mirror(start)] = true;
      }
    }
    effort.spend(WORK_A_STEP * (STEPS_A_PART * mostParts - stepsLeft));
    return new Listing(found, stepsLeft > 0);
  }

  private void extend(int at, int weight, int twinOfStart) {
    int u = walk[at];
    stepsLeft -= graph.heads[u].length;
    for (int v : graph.heads[u]) {
      int game = graph.game(u, v);
      int total = weight + weights[game];
      if (used[game] || stepsLeft <= 0) {
        continue;
      }
      walk[at + 1] = v;
      if (v == walk[0] || v == twinOfStart) {
        if (total - (v == walk[0] ? 2 : 1) * UNIT <= mostExcess) {
          found.add(walk, 0, at + 1);
          stepsLeft -= WORK_A_PART;
        }
      } else if (!visited[v] && total + home[v] <= mostExcess) {
        setOnWalk(v, game, true);
        extend(at + 1, total, twinOfStart);
        setOnWalk(v, game, false);
      }
    }
  }

  private void setOnWalk(int vertex, int game, boolean onWalk) {
    visited[vertex] = onWalk;
    visited[graph.difference.twin(vertex)] = onWalk;
    used[game] = onWalk;
  }
}

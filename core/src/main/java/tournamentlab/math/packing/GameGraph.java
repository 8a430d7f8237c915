package tournamentlab.math.packing;

import tournamentlab.support.Ints;

/** A small difference with its games numbered, for the searches that weigh them. */
final class GameGraph {
  final Difference difference;
  final int games;

  /** For each vertex, the heads of its arcs. */
  final int[][] heads;

  private final int[] gameOfArc;

  GameGraph(Difference difference) {
    int n = difference.vertices;
    this.difference = difference;
    this.heads = new int[n][];
    this.gameOfArc = new int[n * n];
    int count = 0;
    for (int u = 0; u < n; u++) {
      int tail = u;
      heads[u] = Ints.filter(Ints.range(n), v -> difference.has(tail, v));
      for (int v : heads[u]) {
        int mirror = difference.mirrorTail(u, v) * n + difference.mirrorHead(u, v);
        gameOfArc[u * n + v] = mirror < u * n + v ? gameOfArc[mirror] : count++;
      }
    }
    this.games = count;
  }

  int game(int u, int v) {
    return gameOfArc[u * difference.vertices + v];
  }

  /**
   * A full split that contains the chosen parts, which must share no game. The games that they
   * leave over are split greedily.
   */
  Parts completed(Parts candidates, int[] chosen) {
    Difference left = difference.copy();
    Parts split = new Parts();
    for (int part : chosen) {
      int[] walk = candidates.walk(part);
      split.add(walk);
      for (int at = 1; at < walk.length; at++) {
        left.toggleGame(walk[at - 1], walk[at]);
      }
    }
    return new GreedySplit(left, split).finish();
  }
}

package tournamentlab.figure;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.support.Ints;
import tournamentlab.support.SeededRandom;

/** Lays the switch graph out so that distances on the page follow distances in the graph. */
public final class SwitchGraphLayout {
  private static final int SIDE = 600;
  private static final int NEAR = 125;
  private static final int ROUNDS = 120;

  /** The room between two pieces, where an edge is about 1 long. */
  private static final double GAP = 1.4;

  private SwitchGraphLayout() {}

  /**
   * The places of the nodes, as x and y in turn, by stress majorisation from a seeded start. It
   * uses only exactly rounded arithmetic, so the layout is the same everywhere.
   */
  public static int[] of(SwitchGraph graph) {
    int[][] distances = graph.distances();
    if (distances.length == 2 || distances.length == 3) {
      // Two or three nodes get fixed places close together, which leaves most of the figure's room
      // to their pictures.
      return distances.length == 2
          ? new int[] {-NEAR, 0, NEAR, 0}
          : new int[] {-NEAR, NEAR, NEAR, NEAR, 0, -NEAR};
    }
    List<int[]> pieces = new ArrayList<>();
    for (int node = 0; node < distances.length; node++) {
      int[] reach = distances[node];
      int[] piece = Ints.filter(Ints.range(reach.length), other -> reach[other] >= 0);
      if (piece[0] == node) {
        pieces.add(piece);
      }
    }
    // Each connected piece gets a square whose size depends on its number of nodes. The squares are
    // laid out in rows, largest first.
    double area = 0;
    for (int[] piece : pieces) {
      area += side(piece) * side(piece);
    }
    double[] at = new double[2 * distances.length];
    double x = 0;
    double y = 0;
    double shelf = 0;
    for (int index :
        Ints.sortedBy(
            Ints.range(pieces.size()),
            Ints.map(
                Ints.range(pieces.size()), each -> distances.length - pieces.get(each).length))) {
      int[] piece = pieces.get(index);
      double side = side(piece);
      if (x > 0 && x + side / 2 > Math.sqrt(area)) {
        x = 0;
        y += shelf;
      }
      shelf = x == 0 ? side : shelf;
      int[][] inner = new int[piece.length][];
      for (int i = 0; i < piece.length; i++) {
        int[] row = distances[piece[i]];
        inner[i] = Ints.map(piece, other -> row[other]);
      }
      double[] places = connected(inner);
      for (int i = 0; i < piece.length; i++) {
        at[2 * piece[i]] = x + side / 2 + places[2 * i] / SIDE * (side - GAP);
        at[2 * piece[i] + 1] = y + shelf / 2 + places[2 * i + 1] / SIDE * (side - GAP);
      }
      x += side;
    }
    fit(at);
    return Ints.map(Ints.range(at.length), i -> (int) at[i]);
  }

  private static double side(int[] piece) {
    return Math.sqrt(piece.length - 1.0) + GAP;
  }

  private static double[] connected(int[][] distances) {
    int size = distances.length;
    SeededRandom random = new SeededRandom(1);
    double[] at = new double[2 * size];
    for (int i = 0; i < at.length; i++) {
      at[i] = random.below(1000) / 250.0;
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int node = 0; node < size && size > 1; node++) {
        relax(at, node, distances[node]);
      }
    }
    // Symmetric graphs put some nodes on top of others, so the last rounds push neighbours apart.
    for (int round = 0; round < (size <= SwitchGraphFigure.MOST_PICTURED ? 200 : 30); round++) {
      fit(at);
      if (size <= SwitchGraphFigure.MOST_PICTURED) {
        clearLines(at, distances, 0.5 * SIDE / Math.sqrt(size));
      }
      separate(
          at,
          size <= SwitchGraphFigure.MOST_PICTURED
              ? 0.95 * SIDE / Math.sqrt(size)
              : Math.min(70, 0.62 * SIDE / Math.sqrt(size)));
    }
    fit(at);
    return at;
  }

  private static void relax(double[] at, int node, int[] distances) {
    double x = 0;
    double y = 0;
    double weights = 0;
    for (int other = 0; other < distances.length; other++) {
      if (other != node) {
        double dx = at[2 * node] - at[2 * other];
        double dy = at[2 * node + 1] - at[2 * other + 1];
        double stretch = distances[other] / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
        double weight = 1.0 / (distances[other] * distances[other]);
        x += weight * (at[2 * other] + stretch * dx);
        y += weight * (at[2 * other + 1] + stretch * dy);
        weights += weight;
      }
    }
    at[2 * node] = x / weights;
    at[2 * node + 1] = y / weights;
  }

  private static void separate(double[] at, double gap) {
    for (int a = 0; a < at.length; a += 2) {
      for (int b = 0; b < a; b += 2) {
        double dx = at[a] - at[b] + 0.01;
        double dy = at[a + 1] - at[b + 1];
        double squared = dx * dx + dy * dy;
        double push = squared < gap * gap ? (gap / Math.sqrt(squared) - 1) / 2 : 0;
        at[a] += push * dx;
        at[a + 1] += push * dy;
        at[b] -= push * dx;
        at[b + 1] -= push * dy;
      }
    }
  }

  /**
   * Pushes each node away from the edges between other nodes. A node that is drawn large would
   * otherwise seem to lie on such an edge.
   */
  private static void clearLines(double[] at, int[][] distances, double gap) {
    int size = distances.length;
    for (int pair = 0; pair < size * size; pair++) {
      int a = 2 * (pair / size);
      int b = 2 * (pair % size);
      double dx = at[b] - at[a];
      double dy = at[b + 1] - at[a + 1];
      double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
      for (int node = 0; node < at.length && a < b && distances[a / 2][b / 2] == 1; node += 2) {
        double along = ((at[node] - at[a]) * dx + (at[node + 1] - at[a + 1]) * dy) / length;
        double off = ((at[node] - at[a]) * dy - (at[node + 1] - at[a + 1]) * dx) / length;
        if (node != a && node != b && along > 0 && along < length && Math.abs(off) < gap) {
          double push = 0.1 * (off < 0 ? -gap - off : gap - off) / length;
          for (int moved : new int[] {node, a, b}) {
            double share = moved == node ? 2 * push : -push;
            at[moved] += share * dy;
            at[moved + 1] -= share * dx;
          }
        }
      }
    }
  }

  /** Centres the points on the origin, and scales them to fill the square. */
  private static void fit(double[] at) {
    double widest = 1e-9;
    for (int axis = 0; axis < 2; axis++) {
      double least = at[axis];
      double most = at[axis];
      for (int i = axis; i < at.length; i += 2) {
        least = Math.min(least, at[i]);
        most = Math.max(most, at[i]);
      }
      for (int i = axis; i < at.length; i += 2) {
        at[i] -= (least + most) / 2;
      }
      widest = Math.max(widest, most - least);
    }
    for (int i = 0; i < at.length; i++) {
      at[i] *= SIDE / widest;
    }
  }
}

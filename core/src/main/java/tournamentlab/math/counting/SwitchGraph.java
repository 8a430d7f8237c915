package tournamentlab.math.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/**
 * The graph of a small class: a node per member, in the order of the class, and an edge per move.
 *
 * @param edges two nodes and the kind of move between them; each pair of nodes appears once
 */
public record SwitchGraph(List<Matrix> members, List<Edge> edges) {
  /** The most members that the graph is drawn for. */
  public static final int MOST_MEMBERS = 320;

  /** A move and its inverse. */
  public record Edge(int from, int to, MoveKind kind) {}

  /**
   * Figures that describe a graph, which may have fallen into pieces because some kinds of move
   * were left out. The diameter is the largest diameter of any piece.
   */
  public record Shape(int edges, int pieces, int leastDegree, int mostDegree, int diameter) {}

  /** The graph on all members of a class. */
  public static SwitchGraph of(Family family, List<Matrix> members) {
    Map<Matrix, Integer> nodes = new HashMap<>();
    for (Matrix member : members) {
      nodes.put(member, nodes.size());
    }
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < members.size(); from++) {
      Matrix member = members.get(from);
      for (Move move : AvailableMoves.all(family, new Board(family.symmetry(), member))) {
        int to = nodes.getOrDefault(Moves.apply(family, member, move), -1);
        if (from < to) {
          edges.add(new Edge(from, to, move.kind()));
        }
      }
    }
    return new SwitchGraph(members, edges);
  }

  /** The graph without the edges of these kinds. */
  public SwitchGraph without(List<MoveKind> kinds) {
    List<Edge> kept = new ArrayList<>();
    for (Edge edge : edges) {
      if (!kinds.contains(edge.kind())) {
        kept.add(edge);
      }
    }
    return new SwitchGraph(members, kept);
  }

  /** The distances between all nodes, by breadth-first search; −1 between different pieces. */
  public int[][] distances() {
    int size = members.size();
    int[][] neighbours = new int[size][0];
    for (Edge edge : edges) {
      neighbours[edge.from()] = Ints.concat(neighbours[edge.from()], edge.to());
      neighbours[edge.to()] = Ints.concat(neighbours[edge.to()], edge.from());
    }
    int[][] distances = new int[size][size];
    int[] queue = new int[size];
    for (int source = 0; source < size; source++) {
      int[] distance = distances[source];
      Arrays.fill(distance, -1);
      distance[source] = 0;
      queue[0] = source;
      for (int head = 0, tail = 1; head < tail; head++) {
        for (int next : neighbours[queue[head]]) {
          if (distance[next] < 0) {
            distance[next] = distance[queue[head]] + 1;
            queue[tail++] = next;
          }
        }
      }
    }
    return distances;
  }

  /**
   * The members along a shortest way between two of them, both included; empty if there is none.
   */
  public int[] route(int from, int to) {
    int[] next = new int[members.size()];
    Arrays.fill(next, -1);
    next[to] = to;
    for (boolean grew = true; grew && next[from] < 0; ) {
      int[] reached = next.clone();
      grew = false;
      for (Edge edge : edges) {
        int outer = reached[edge.from()] < 0 ? edge.from() : edge.to();
        int inner = edge.from() + edge.to() - outer;
        if (reached[inner] >= 0 && next[outer] < 0) {
          next[outer] = inner;
          grew = true;
        }
      }
    }
    IntList route = new IntList();
    for (int node = from;
        next[node] >= 0 && (route.size() == 0 || route.get(route.size() - 1) != to);
        node = next[node]) {
      route.add(node);
    }
    return route.toArray();
  }

  /** The moves along a route. */
  public List<Move> movesAlong(Family family, int[] route) {
    List<Move> moves = new ArrayList<>();
    for (int step = 1; step < route.length; step++) {
      Matrix from = members.get(route[step - 1]);
      for (Move move : AvailableMoves.all(family, new Board(family.symmetry(), from))) {
        if (moves.size() < step
            && Moves.apply(family, from, move).equals(members.get(route[step]))) {
          moves.add(move);
        }
      }
    }
    return moves;
  }

  public Shape shape() {
    int pieces = 0;
    int least = Integer.MAX_VALUE;
    int most = 0;
    int diameter = 0;
    int[][] distances = distances();
    for (int node = 0; node < distances.length; node++) {
      int degree = 0;
      boolean firstOfPiece = true;
      for (int other = 0; other < distances.length; other++) {
        int distance = distances[node][other];
        degree += distance == 1 ? 1 : 0;
        diameter = Math.max(diameter, distance);
        firstOfPiece &= other >= node || distance < 0;
      }
      pieces += firstOfPiece ? 1 : 0;
      least = Math.min(least, degree);
      most = Math.max(most, degree);
    }
    return new Shape(edges.size(), pieces, least, most, diameter);
  }
}

package tournamentlab.library.figure;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.MoveKind;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.support.Ints;
import tournamentlab.library.switching.Moves;

/** The switch graph, as nodes and lines. */
public final class SwitchGraphDrawing {
  private static final int SIDE = SwitchGraphLayout.SIDE;

  private SwitchGraphDrawing() {}

  /** The edges, styled by the place of their kind among the family's kinds. */
  public static Node edges(Family family, SwitchGraph graph, int[] places) {
    Node edges = new Node("g", graph.edges().size() > 150 ? "dense" : "");
    List<MoveKind> kinds = Moves.kinds(family);
    for (int kind = 0; kind < kinds.size(); kind++) {
      StringBuilder outline = new StringBuilder();
      for (SwitchGraph.Edge edge : graph.edges()) {
        if (edge.kind() == kinds.get(kind)) {
          outline.append(line(places, edge.from(), edge.to()));
        }
      }
      edges.add(Node.path("edge kind" + kind, outline.toString()));
    }
    return edges;
  }

  /** The whole figure, with the current member and the members along a path marked. */
  public static Node draw(Node edges, int[] places, int current, int[] path, boolean joined) {
    int size = places.length / 2;
    double radius = size > 100 ? 7 : size > 40 ? 12 : size > 12 ? 18 : 27;
    Node svg = Node.svg("figure graph", -SIDE / 2.0 - 28, -SIDE / 2.0 - 28, SIDE + 56, SIDE + 56);
    StringBuilder route = new StringBuilder();
    for (int i = 1; i < path.length && joined; i++) {
      route.append(line(places, path[i - 1], path[i]));
    }
    svg.add(Node.path("route", route.toString())).add(edges);
    for (int node = 0; node < size; node++) {
      String mark =
          node == current
              ? Mark.PICKED.styleClass()
              : Ints.contains(path, node) ? Mark.MAIN.styleClass() : "";
      double grown = node == current ? Math.max(radius, 15) : radius;
      String number = grown < 10 ? "" : Integer.toString(node + 1);
      svg.add(
          new Node("g", "player")
              .set("data-member", node)
              .add(Node.circle("dot" + mark, places[2 * node], places[2 * node + 1], grown))
              .add(
                  Node.label(
                      "number" + mark, places[2 * node], places[2 * node + 1], grown, number)));
    }
    return svg;
  }

  private static String line(int[] places, int from, int to) {
    return "M"
        + places[2 * from]
        + " "
        + places[2 * from + 1]
        + "L"
        + places[2 * to]
        + " "
        + places[2 * to + 1];
  }
}

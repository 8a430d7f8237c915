package tournamentlab.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.math.switching.Moves;

/**
 * The switch graph, with a path on it.
 *
 * @param places the nodes' places, as x and y in turn
 * @param route the nodes along the path from A to B; only the two ends if no moves join them
 * @param current the node of the tournament on screen
 * @param merged whether the nodes are isomorphism classes
 */
public record SwitchGraphFigure(
    Family family,
    SwitchGraph graph,
    List<Integer> places,
    List<Integer> route,
    boolean joined,
    int current,
    boolean merged)
    implements Figure {
  /** Up to this many nodes, each is drawn as the tournament that it is. */
  static final int MOST_PICTURED = 12;

  private static final double LARGEST_PICTURE = 95;

  @Override
  public FigureKind kind() {
    return FigureKind.GRAPH;
  }

  @Override
  public String title() {
    return merged ? "The switch graph on isomorphism classes" : "The switch graph";
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.graph(this);
  }

  public SwitchGraphFigure at(int node) {
    return new SwitchGraphFigure(family, graph, places, route, joined, node, merged);
  }

  @Override
  public Node draw() {
    return draw(edges());
  }

  /**
   * Draws the edges. Each kind of move has its own line style, chosen by the kind's position in
   * {@link Moves#kinds}.
   */
  public Node edges() {
    Node edges = new Node("g", graph.edges().size() > 150 ? "dense" : "");
    List<MoveKind> kinds = Moves.kinds(family);
    for (int kind = 0; kind < kinds.size(); kind++) {
      StringBuilder outline = new StringBuilder();
      for (SwitchGraph.Edge edge : graph.edges()) {
        if (edge.kind() == kinds.get(kind)) {
          outline.append(line(edge.from(), edge.to()));
        }
      }
      edges.add(Node.path("edge kind" + kind, outline.toString()));
    }
    return edges;
  }

  /**
   * Draws the figure with {@link #edges} that were drawn earlier. They are expensive to make and do
   * not change while a path is played, so the caller can reuse them.
   */
  public Node draw(Node edges) {
    int size = graph.members().size();
    double radius = size > 100 ? 6 : size > 40 ? 10 : size > MOST_PICTURED ? 15 : pictureRadius();
    double across = reach(0) + Math.max(radius, 15) + 8;
    double down = reach(1) + Math.max(radius, 15) + 8;
    StringBuilder band = new StringBuilder();
    for (int at = 1; at < route.size() && joined; at++) {
      band.append(line(route.get(at - 1), route.get(at)));
    }
    Node svg = Node.svg("figure graph", -across, -down, 2 * across, 2 * down);
    svg.add(edges).add(Node.path("route", band.toString()));
    for (int node = 0; node < size; node++) {
      String highlight = node == current ? " current" : route.contains(node) ? " on-route" : "";
      svg.add(
          (size > MOST_PICTURED ? box(node, highlight, radius) : pictured(node, highlight, radius))
              .add(endLabel(node, radius))
              .set("transform", Node.frame(places.get(2 * node), places.get(2 * node + 1), 0))
              .set("data-member", node));
    }
    return svg;
  }

  private double reach(int axis) {
    int reach = 0;
    for (int at = axis; at < places.size(); at += 2) {
      reach = Math.max(reach, Math.abs(places.get(at)));
    }
    return reach;
  }

  private double pictureRadius() {
    double radius = LARGEST_PICTURE;
    for (int a = 0; a < places.size(); a += 2) {
      for (int b = 0; b < a; b += 2) {
        double dx = places.get(a) - places.get(b);
        double dy = places.get(a + 1) - places.get(b + 1);
        radius = Math.min(radius, 0.38 * Math.sqrt(dx * dx + dy * dy));
      }
    }
    return radius;
  }

  /** Draws a node as a numbered square, since a numbered circle would be taken for a player. */
  private Node box(int node, String highlight, double radius) {
    double half = node == current ? Math.max(radius, 13) : radius;
    return new Node("g", "")
        .add(
            Node.rect("node filled" + highlight, -half, -half, 2 * half, 2 * half)
                .set("rx", half / 4))
        .add(
            Node.label(
                node == current ? "number on-colour" : "number",
                0,
                0,
                1.05 * half,
                half < 10 ? "" : Integer.toString(node + 1)));
  }

  private Node pictured(int node, String highlight, double radius) {
    Matrix member = graph.members().get(node);
    Node drawing =
        merged
            ? Miniature.shapeOf(family, member)
            : Miniature.against(family, member, graph.members().get(route.get(0)));
    // A square matrix must fit inside the circle; a ring of players may touch it.
    double half = (member.order() > Miniature.LARGEST_DIGRAPH ? 0.68 : 0.92) * radius;
    return new Node("g", "")
        .add(Node.circle("node" + highlight, 0, 0, radius))
        .add(drawing.placed(-half, -half, 2 * half, 2 * half));
  }

  /** "A" or "B", at the node's corner. */
  private @Nullable Node endLabel(int node, double radius) {
    String label =
        (node == route.get(0) ? "A" : "") + (node == route.get(route.size() - 1) ? "B" : "");
    double size = radius > 20 ? 17 : 12;
    double out = radius > 20 ? 0.78 * radius : Math.max(radius, 13);
    return label.isEmpty()
        ? null
        : new Node("g", "end-label")
            .add(Node.circle("dot filled", out, -out, size))
            .add(
                Node.label(
                    "number on-colour", out, -out, (label.length() > 1 ? 1 : 1.3) * size, label));
  }

  private String line(int from, int to) {
    return "M"
        + places.get(2 * from)
        + " "
        + places.get(2 * from + 1)
        + "L"
        + places.get(2 * to)
        + " "
        + places.get(2 * to + 1);
  }

  /**
   * Whether each node is drawn as a small digraph that highlights the games in which it differs
   * from A.
   */
  public boolean highlightsDifferences() {
    return !merged
        && graph.members().size() <= MOST_PICTURED
        && graph.members().get(0).order() <= Miniature.LARGEST_DIGRAPH;
  }
}

package tournamentlab.figure;

import java.util.Arrays;
import tournamentlab.family.Symmetry;
import tournamentlab.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/**
 * A tournament as arrows between players on a circle. An arc is drawn along its own x-axis, so that
 * reversing it only slides and turns its head, which the page can animate.
 */
public final class DigraphFigure {
  private static final double RADIUS = 160;

  private final int[] players;
  private final int count;
  private final int longestName;
  private final CircleLayout layout;
  private final double dot;
  private final double head;
  private final String headOutline;
  private final NodeCache cache;

  /** A figure of some of the players, in ascending order, for pictures laid out like this one. */
  public DigraphFigure(Picture picture, int[] players, int longestName) {
    this.players = players;
    this.count = players.length;
    this.longestName = longestName;
    boolean mirrored =
        Arrays.equals(Ints.reversed(players), Ints.map(players, p -> picture.order() - 1 - p));
    this.layout = new CircleLayout(mirrored ? picture.family().symmetry() : Symmetry.NONE, count);
    this.dot = Math.min(count > 20 ? 11 : count > 10 ? 14 : 17, 450.0 / count);
    this.head = count > 20 ? 6.5 : count > 10 ? 8.5 : 11;
    this.headOutline =
        "M"
            + Node.point(head / 2, 0)
            + "L"
            + Node.point(-head / 2, 0.38 * head)
            + " "
            + Node.point(-0.3 * head, 0)
            + " "
            + Node.point(-head / 2, -0.38 * head)
            + "z";
    this.cache = new NodeCache(count * count);
  }

  public Node draw(Picture picture) {
    double reach =
        RADIUS + dot * (picture.family().hasLoops() || !picture.directed() ? 2.7 : 1) + 4;
    double size = count > 12 ? Math.min(15, 1.25 * dot) : 18;
    int letters = 0;
    for (int i = 0; i < count && picture.names().given(); i++) {
      letters = Math.max(letters, name(picture, i).length());
    }
    double room = 0.6 * size * letters;
    double across = reach + room;
    double down = reach + (count > 12 ? room : Math.min(room, 1.5 * size));
    Node svg = Node.svg("figure digraph", -across, -down, 2 * across, 2 * down);
    if (layout.symmetry() == Symmetry.HANKEL) {
      svg.add(Node.path("axis", "M" + Node.point(0, -reach) + "V" + Words.decimal(reach, 1)));
    }
    Node arcs =
        new Node(
            "g",
            "arcs"
                + (count > 12 ? " dense" : "")
                + (picture.marks().singlesOutArcs() ? " faded" : ""));
    // In a crowded digraph later arcs would bury the marked ones, so their lines are drawn again.
    Node over = new Node("g", "arcs over");
    Node dots = new Node("g", "");
    for (int a = 0; a < count; a++) {
      for (int b = a; b < count; b++) {
        if (!picture.directed()
            || Games.plays(picture.family(), picture.order(), players[a], players[b])) {
          Node arc = arc(picture, a, b);
          arcs.add(arc);
          if (count > 12 && !picture.marks().ofCell(players[a], players[b]).isEmpty()) {
            over.add(
                new Node("g", String.valueOf(arc.get("class")))
                    .set("transform", arc.get("transform"))
                    .add(arc.children.get(0)));
          }
        }
      }
      dots.add(player(picture, a, reach, size));
    }
    return svg.add(arcs).add(over).add(dots);
  }

  private String name(Picture picture, int place) {
    return Words.shorten(picture.label(players[place]), longestName);
  }

  private Node arc(Picture picture, int a, int b) {
    int i = players[a];
    int j = players[b];
    String direction = picture.shows(i, j) ? "" : picture.shows(j, i) ? " back" : " absent";
    String style = (a == b ? "arc loop" : "arc") + direction + picture.marks().ofCell(i, j);
    return cache.get(
        a * count + b,
        style,
        () ->
            (a == b ? loop(a, style, picture.directed()) : arrow(a, b, style, picture.directed()))
                .set("data-cell", i * picture.order() + j));
  }

  private Node arrow(int a, int b, String style, boolean directed) {
    double dx = RADIUS * (layout.x(b) - layout.x(a));
    double dy = RADIUS * (layout.y(b) - layout.y(a));
    double half = Math.sqrt(dx * dx + dy * dy) / 2 - dot;
    // Near a player the arcs are only 180°/n apart, so heads stand back to where they have room.
    double tip = Math.max(head / 2, half - Math.max(1, 0.8 * head * count / Math.PI - dot - head));
    double bend = layout.mustBend(a, b) ? 2.1 * dot : 0;
    String line =
        "M"
            + Node.point(-half, -bend / 5)
            + "Q"
            + Node.point(0, -1.8 * bend)
            + " "
            + Node.point(half, -bend / 5);
    Node arc = new Node("g", style).add(Node.path("line", line));
    if (directed) {
      double along = (tip - head / 2) / half;
      double slope = Math.atan(1.6 * bend * along / half);
      boolean back = style.contains("back");
      arc.add(
          head(
              (back ? -along : along) * half,
              -bend * (1 - 0.8 * along * along),
              back ? Math.PI - slope : slope));
    }
    return arc.set(
            "transform",
            Node.frame(
                RADIUS * layout.x(a) + dx / 2, RADIUS * layout.y(a) + dy / 2, Math.atan2(dy, dx)))
        .add(Node.path("hit", line));
  }

  private Node loop(int place, String style, boolean directed) {
    Node arc = new Node("g", style).add(Node.circle("line", 1.5 * dot, 0, 0.85 * dot));
    if (directed) {
      arc.add(head(2.3 * dot, 0, Math.PI / 2));
    }
    return arc.set(
            "transform",
            Node.frame(RADIUS * layout.x(place), RADIUS * layout.y(place), layout.angle(place)))
        .add(Node.circle("hit", 1.5 * dot, 0, 0.6 * dot));
  }

  /** An arrowhead with its middle at a point. */
  private Node head(double x, double y, double angle) {
    // Files need the attribute, and browsers animate only the style.
    String style =
        "transform:translate("
            + Node.point(x, y).replace(" ", "px,")
            + "px) rotate("
            + Words.decimal(angle, 2)
            + "rad)";
    return Node.path("head", headOutline)
        .set("transform", Node.frame(x, y, angle))
        .set("style", style);
  }

  private Node player(Picture picture, int place, double reach, double size) {
    String mark = picture.marks().ofPlayer(players[place]);
    String number = picture.number(players[place]);
    double x = layout.x(place);
    double y = layout.y(place);
    Node group = new Node("g", "player").set("data-player", players[place]);
    group.add(Node.circle("dot" + mark, RADIUS * x, RADIUS * y, dot));
    group.add(
        Node.label(
            "number" + mark,
            RADIUS * x,
            RADIUS * y,
            dot * (number.length() > 2 ? 0.72 : count > 20 ? 1.1 : 0.95),
            number));
    if (!picture.names().given()) {
      return group;
    }
    String name = name(picture, place);
    if (layout.inMiddle(place)) {
      return group.add(Node.label("name" + mark, 0, dot + size, size, name));
    }
    if (count > 12) {
      String turn = Node.frame(reach * x, reach * y, layout.angle(place) + (x < 0 ? Math.PI : 0));
      return group.add(
          Node.label((x < 0 ? "name end" : "name start") + mark, 0, 0, size, name)
              .set("transform", turn));
    }
    String side = x < -0.1 ? "name end" : x > 0.1 ? "name start" : "name";
    return group.add(Node.label(side + mark, reach * x, (reach + 0.6 * size) * y, size, name));
  }
}

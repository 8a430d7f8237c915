package tournamentlab.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/**
 * Draws a tournament as arrows between players on a circle. In a dense figure, all arcs without a
 * highlight are merged into two paths, one for the lines and one for the heads, because a browser
 * cannot repaint a thousand elements in a frame.
 */
public final class DigraphDrawing {
  /** Above this order a figure is dense. */
  static final int LARGEST_SPARSE = 12;

  private static final int LARGEST_SCORED = 20;
  private static final double RADIUS = 160;

  private final int[] players;
  private final int count;
  private final List<String> names;
  private final CircleLayout layout;
  private final double dot;
  private final double head;
  private final NodeCache cache;
  private final boolean scored;

  /**
   * A key for the group of arcs that is different for each layout. When it changes, the page fades
   * the new arcs in while the players glide to their new places.
   */
  private final String layoutKey;

  /** For each pair of a dense figure: its line, its head, and its head the other way round. */
  private final String[] outlines;

  /** What the pointer can hit in a dense figure. It is never painted, and never changes. */
  private final Node targets = new Node("g", "hit dense");

  /**
   * Prepares to draw the given players, which must be in ascending order. The drawing can then be
   * used for any picture with the same {@link Picture#layout} as this one.
   */
  public DigraphDrawing(Picture picture, int[] players, int longestName) {
    this.players = players;
    this.count = players.length;
    this.names = picture.fittedLabels(longestName);
    boolean mirrored =
        Arrays.equals(Ints.reversed(players), Ints.map(players, p -> picture.order() - 1 - p));
    this.layout =
        mirrored && count == picture.order()
            ? CircleLayout.of(picture)
            : new CircleLayout(
                mirrored ? picture.family().symmetry() : Symmetry.NONE, count, false);
    int inRing = layout.extra() ? count - 1 : count;
    this.dot = Math.min(inRing > 20 ? 11 : inRing > 10 ? 14 : 17, 450.0 / inRing);
    this.head = inRing > 20 ? 7 : inRing > 12 ? 9.5 : inRing > 8 ? 12.5 : 16;
    this.scored = picture.directed() && count == picture.order() && count <= LARGEST_SCORED;
    this.layoutKey = layout.symmetry().name() + count;
    this.cache = new NodeCache(count * count + count);
    this.outlines = new String[3 * count * count];
    for (int a = 0; a < count && count > LARGEST_SPARSE; a++) {
      for (int b = a + 1; b < count; b++) {
        Arc arc = shape(a, b);
        int at = 3 * (a * count + b);
        outlines[at] = arc.line();
        outlines[at + 1] = arc.headOutline(false);
        outlines[at + 2] = arc.headOutline(true);
        if (plays(picture, a, b)) {
          targets.add(
              Node.path("", outlines[at])
                  .set("data-cell", players[a] * picture.order() + players[b]));
        }
      }
    }
  }

  private boolean plays(Picture picture, int a, int b) {
    return !picture.directed()
        || Games.plays(picture.family(), picture.order(), players[a], players[b]);
  }

  public Node draw(Picture picture) {
    boolean dense = count > LARGEST_SPARSE;
    boolean loops = picture.family().hasLoops() || picture.hasExtraPlayer();
    double reach = RADIUS + dot * (loops ? 2.8 : scored ? 1.9 : 1) + 4;
    double size = dense ? Math.min(15, 1.25 * dot) : 18;
    int letters = 0;
    for (int i = 0; i < count && picture.names().given(); i++) {
      letters = Math.max(letters, names.get(players[i]).length());
    }
    double room = 0.6 * size * letters;
    double across = reach + room;
    double down =
        reach
            - (count <= 2 ? RADIUS / 2 : 0)
            + (dense ? room : Math.min(room, 1.5 * size))
            + (room > 0 && count > 1 && IntStream.range(0, count).anyMatch(layout::inMiddle)
                ? 1.3 * size
                : 0);
    Node svg = Node.svg("figure digraph", -across, -down, 2 * across, 2 * down);
    String axis =
        "M"
            + Node.point(0, -Math.min(down, reach))
            + "v"
            + Words.decimal(2 * Math.min(down, reach), 1);
    Node dots = new Node("g", "");
    for (int a = 0; a < count; a++) {
      int place = a;
      dots.add(
          cache.get(
              count * count + a,
              scored
                  ? PlayerDrawing.look(picture, players[a])
                  : picture.highlights().ofPlayer(players[a]),
              () -> player(picture, place, reach - RADIUS, size, down)));
    }
    Node letterings = new Node("g", "letters");
    Node games =
        new Node("g", "games")
            .set("data-key", layoutKey)
            .add(layout.symmetry() == Symmetry.HANKEL ? Node.path("axis", axis) : null)
            .add(targets)
            .add(bands(picture, letterings))
            .add(arcs(picture, dense))
            .add(letterings);
    return svg.add(games).add(dots).add(scored ? key(across, down) : null);
  }

  /** Says in the corner what the badges are. */
  private static Node key(double right, double bottom) {
    return new Node("g", "score-key")
        .add(PlayerDrawing.badge("", right - 50, bottom - 9, 5, ""))
        .add(Node.label("quiet start", right - 41, bottom - 10, 12, "score"));
  }

  /**
   * Draws the bands, which lie under the arcs. Their letters must lie above the arcs, so they are
   * added to the separate group {@code letterings}.
   */
  private Node bands(Picture picture, Node letterings) {
    boolean dense = count > LARGEST_SPARSE;
    Node bands = new Node("g", dense ? "bands dense" : "bands");
    for (int cell : picture.highlights().bandedCells()) {
      int a = Ints.indexOf(players, cell / picture.order());
      int b = Ints.indexOf(players, cell % picture.order());
      if (a >= 0 && a <= b) {
        Band band = picture.highlights().bandOf(cell);
        Arc arc = a == b ? middleOfLoop(a) : dense ? clearOfPlayers(a, b) : shape(a, b);
        bands.add(
            a == b
                ? Node.circle("band" + band.styleClass(), arc.x(), arc.y(), 0.85 * dot)
                : Node.path("band" + band.styleClass(), arc.line()));
        if (band.cycle() >= 0) {
          letterings.add(
              arc.lettered(band, picture.shows(players[a], players[b]), dense ? 6.5 : 8));
        }
      }
    }
    return bands;
  }

  private Arc middleOfLoop(int place) {
    double x = RADIUS * layout.x(place) + 1.7 * dot * Math.cos(layout.angle(place));
    double y = RADIUS * layout.y(place) + 1.7 * dot * Math.sin(layout.angle(place));
    return new Arc(x, y, 0, 0, 0, 0, 0);
  }

  private Node arcs(Picture picture, boolean dense) {
    Node singles = new Node("g", "");
    Node loops = new Node("g", "");
    // Plain concatenation: under TeaVM it is native, and far faster than a builder.
    String lines = "";
    String heads = "";
    for (int a = 0; a < count; a++) {
      for (int b = a; b < count; b++) {
        boolean forward = picture.drawsOne(players[a], players[b]);
        boolean present = forward || picture.drawsOne(players[b], players[a]);
        boolean banded =
            picture.highlights().bands().containsKey(players[a] * picture.order() + players[b]);
        String highlight =
            picture.highlights().ofCell(players[a], players[b]) + (banded ? " banded" : "");
        if (dense && a < b && present && highlight.isEmpty()) {
          lines += outlines[3 * (a * count + b)];
          heads += picture.directed() ? outlines[3 * (a * count + b) + (forward ? 1 : 2)] : "";
        }
        if (plays(picture, a, b) && (!dense || a == b || !highlight.isEmpty())) {
          String style =
              (a == b ? "arc loop" : "arc")
                  + (forward ? "" : present ? " back" : " absent")
                  + highlight;
          (a == b ? loops : singles).add(arc(picture, a, b, style));
        }
      }
    }
    return new Node(
            "g",
            "arcs"
                + (dense ? " dense" : "")
                + (picture.highlights().singlesOutArcs() ? " faded" : ""))
        .add(
            dense
                ? new Node("g", "arc merged")
                    .add(Node.path("line", lines))
                    .add(Node.path("head", heads))
                : null)
        .add(loops)
        .add(singles);
  }

  private Arc shape(int a, int b) {
    double dx = RADIUS * (layout.x(b) - layout.x(a));
    double dy = RADIUS * (layout.y(b) - layout.y(a));
    double half = Math.max(1, Math.sqrt(dx * dx + dy * dy) / 2 - dot);
    // The arcs that meet at a player are only 180°/n apart, so each arrowhead is set back from the
    // player to where it has room.
    double reach =
        Math.max(0, half - head / 2 - Math.max(1, 0.85 * head * count / Math.PI - dot - head / 2));
    return new Arc(
        RADIUS * layout.x(a) + dx / 2,
        RADIUS * layout.y(a) + dy / 2,
        Math.atan2(dy, dx),
        half,
        reach,
        layout.mustBend(a, b) ? 2.1 * dot : 0,
        head);
  }

  /** In a crowded ring an arc between neighbours would hide behind them, so it bows inwards. */
  private Arc clearOfPlayers(int a, int b) {
    Arc straight = shape(a, b);
    double depth = RADIUS - Math.sqrt(straight.x() * straight.x() + straight.y() * straight.y());
    if (depth > 2 * dot || layout.inMiddle(a) || layout.inMiddle(b)) {
      return straight;
    }
    // Longer arcs bow further, so that those of one move stay apart.
    double half = straight.half() + dot;
    double inwards =
        Math.signum(
            straight.y() * Math.cos(straight.angle()) - straight.x() * Math.sin(straight.angle()));
    return new Arc(
        straight.x(),
        straight.y(),
        straight.angle(),
        half,
        0,
        inwards * (1.5 * dot + 0.55 * half),
        1.3 * head);
  }

  private Node arc(Picture picture, int a, int b, String style) {
    return cache.get(
        a * count + b,
        style,
        () ->
            (a == b
                    ? loop(a, style, picture.directed())
                    : arrow(
                        count > LARGEST_SPARSE ? clearOfPlayers(a, b) : shape(a, b),
                        style,
                        picture.directed()))
                .set("data-cell", players[a] * picture.order() + players[b]));
  }

  private static Node arrow(Arc shape, String style, boolean directed) {
    return new Node("g", style)
        .set("transform", shape.frame())
        .add(Node.path("line", shape.local().line()))
        .add(directed ? shape.tip(style.contains("back")).headNode() : null)
        .add(Node.path("hit", shape.local().line()));
  }

  private Node loop(int place, String style, boolean directed) {
    return new Node("g", style)
        .set(
            "transform",
            Node.frame(RADIUS * layout.x(place), RADIUS * layout.y(place), layout.angle(place)))
        .add(Node.circle("line", 1.5 * dot, 0, 0.85 * dot))
        .add(directed ? new Arc(2.3 * dot, 0, Math.PI / 2, 0, 0, 0, 0.75 * head).headNode() : null)
        .add(Node.circle("hit", 1.5 * dot, 0, 0.6 * dot));
  }

  /**
   * Draws a player. {@code gap} is the distance from the middle of the player's dot to its name.
   */
  private Node player(Picture picture, int place, double gap, double size, double bottom) {
    double x = layout.x(place);
    double y = layout.y(place);
    PlayerDrawing drawing = new PlayerDrawing(picture, players[place], RADIUS * x, RADIUS * y, dot);
    if (scored) {
      // The score normally sits on the outer side of the dot. A loop would be drawn there, so the
      // score is turned to one side if there can be loops.
      drawing.scored(
          layout.angle(place)
              + (picture.family().hasLoops() || picture.hasExtraPlayer() ? 1.25 : 0));
    }
    String name = names.get(players[place]);
    if (layout.inMiddle(place)) {
      // The name of the player in the middle goes below the whole figure, because next to the
      // player it would lie across the arcs.
      String keyed = count == 1 ? name : picture.number(players[place]) + ": " + name;
      drawing.named(
          keyed, "", size, Node.frame(0, count == 1 ? dot + size : bottom - 0.6 * size, 0));
    } else if (count > LARGEST_SPARSE) {
      drawing.named(
          name,
          x < 0 ? "end" : "start",
          size,
          Node.frame(gap * x, gap * y, layout.angle(place) + (x < 0 ? Math.PI : 0)));
    } else {
      drawing.named(
          name,
          x < -0.1 ? "end" : x > 0.1 ? "start" : "",
          size,
          Node.frame(gap * x, (gap + 0.6 * size) * y, 0));
    }
    return drawing.node();
  }
}

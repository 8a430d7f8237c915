package tournamentlab.figure;

import java.util.HashMap;
import java.util.Map;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;

/**
 * Draws the games of a digraph in three weights: thin and grey if settled, black if they still
 * matter, and heavy if highlighted. The heavier ones lie on top.
 */
final class ArcsDrawing {
  /**
   * Above this many players the arcs would make a black disc, and bury a highlighted move. So on
   * the page they are grey, and lose their heads while any arc is highlighted.
   */
  private static final int LARGEST_ALL_HEADED = 20;

  /** More highlighted cells than this are not one move, and are drawn less heavily. */
  private static final int MOST_HEAVY = 32;

  private final Ring ring;
  private final int[] players;
  private final int count;
  private final boolean forFile;

  /** Lines are thinner, and heads shorter, the more players there are. */
  private final double thickness;

  private final double length;

  /** The outlines for each weight that has been drawn so far. */
  private final Map<Weight, Outlines> outlines = new HashMap<>();

  /**
   * The weights of arcs without a highlight, each with its width and the length of its head in a
   * small tournament.
   */
  private enum Weight {
    SETTLED(0.9, 10),
    PLAIN(2, 13),
    HEADLESS(1.2, 0);
    final double width;
    final double head;

    Weight(double width, double head) {
      this.width = width;
      this.head = head;
    }
  }

  ArcsDrawing(Ring ring, int[] players, boolean forFile) {
    this.ring = ring;
    this.players = players;
    this.count = players.length;
    this.forFile = forFile;
    // A ring with large players is drawn small, so its arrows are enlarged to match.
    double enlarged = Math.max(1, ring.dot() / 18);
    this.thickness = count > 20 ? 0.4 : count > 12 ? 0.55 : count > 8 ? 0.8 : enlarged;
    this.length = count > 20 ? 0.5 : count > 12 ? 0.65 : count > 8 ? 0.85 : enlarged;
  }

  Node draw(Picture picture) {
    Node singles = new Node("g", "");
    int n = picture.order();
    for (int place = 0; place < count; place++) {
      if (Games.plays(picture.family(), n, players[place], players[place])) {
        singles.add(loop(picture, place));
      }
    }
    int[] cells = picture.highlights().cells();
    boolean[] highlighted = new boolean[count * count];
    for (int cell : cells) {
      int a = Ints.indexOf(players, cell / n);
      int b = Ints.indexOf(players, cell % n);
      if (a >= 0
          && b >= 0
          && a != b
          && picture.shows(players[a], players[b])
          && (picture.directed() || a < b)) {
        highlighted[a * count + b] = true;
        singles.add(
            heavy(
                picture,
                a,
                b,
                cells.length > MOST_HEAVY ? Math.min(0.8, thickness) : Math.max(0.75, thickness)));
      }
    }
    boolean headless = !picture.directed() || (crowded() && cells.length > 0);
    return new Node("g", "arcs")
        .add(picture.hiddenGoal() != null ? null : others(picture, highlighted, true, headless))
        .add(others(picture, highlighted, false, headless))
        .add(singles);
  }

  private boolean crowded() {
    return !forFile && count > LARGEST_ALL_HEADED;
  }

  /**
   * The arcs without a highlight that are settled, or those that are not. They are merged into one
   * path of lines and one of heads, which a browser repaints far more quickly. Only a small file
   * keeps them apart, so that they can be edited.
   */
  private Node others(Picture picture, boolean[] highlighted, boolean settled, boolean headless) {
    Weight weight = headless ? Weight.HEADLESS : settled ? Weight.SETTLED : Weight.PLAIN;
    Outlines shapes =
        outlines.computeIfAbsent(weight, unused -> new Outlines(ring, weight.head * length));
    boolean apart = forFile && count <= DigraphDrawing.LARGEST_SPARSE;
    Node group =
        new Node(
                "g",
                "arc"
                    + (settled
                            || (crowded()
                                && (picture.goal() == null || picture.hiddenGoal() != null))
                        ? " settled"
                        : ""))
            .set("stroke-width", Math.max(0.5, weight.width * thickness));
    // Plain concatenation: under TeaVM it is native, and far faster than a builder.
    String allLines = "";
    String allHeads = "";
    for (int a = 0; a < count; a++) {
      for (int b = picture.directed() ? 0 : a; b < count; b++) {
        if (a != b
            && picture.shows(players[a], players[b])
            && !highlighted[a * count + b]
            && picture.isSettled(players[a], players[b]) == settled) {
          allLines += shapes.line(a, b);
          allHeads += shapes.head(a, b);
          if (apart) {
            addArrows(group, allLines, allHeads);
            allLines = "";
            allHeads = "";
          }
        }
      }
    }
    addArrows(group, allLines, allHeads);
    return group;
  }

  private void addArrows(Node group, String line, String head) {
    if (!forFile || !line.isEmpty()) {
      group
          .add(Node.path("line", line))
          .add(forFile && head.isEmpty() ? null : Node.path("head", head));
    }
  }

  private Node heavy(Picture picture, int winner, int loser, double scale) {
    String style = picture.highlights().ofCell(players[winner], players[loser]);
    boolean back = winner > loser;
    double head = picture.directed() ? 17 * scale : 0;
    Arc arc = highlightedShape(Math.min(winner, loser), Math.max(winner, loser), head);
    boolean turned = Highlight.TURNED.isIn(style);
    int cell = players[winner] * picture.order() + players[loser];
    // With a new key the page makes a new element, whose animation starts afresh.
    return new Node("g", "arc" + style)
        .set(
            "stroke-width",
            (Highlight.colours(style) && (Highlight.LIT.isIn(style) || Highlight.TIED.isIn(style))
                    ? 5.2
                    : 3.4)
                * scale)
        .set("data-arc", cell)
        .set("data-key", turned ? Integer.toString(cell) : null)
        .add(Node.path("line" + Highlight.dashes(style), arc.line(back)))
        .add(
            head == 0
                ? null
                : turned ? arc.tip(back).headNode(arc.tip(!back)) : arc.tip(back).headNode());
  }

  private Arc highlightedShape(int a, int b, double head) {
    return count > DigraphDrawing.LARGEST_SPARSE
        ? ring.clearOfPlayers(a, b, head)
        : ring.arc(a, b, head);
  }

  /**
   * A player's loop. One that is absent is drawn too, so that the page can hint at where it would
   * go.
   */
  private Node loop(Picture picture, int place) {
    int player = players[place];
    String style = picture.highlights().ofCell(player, player);
    boolean settled = style.isEmpty() && picture.isSettled(player, player);
    double dot = ring.dot();
    Arc middle = middleOfLoop(place);
    Arc rim = ring.outside(place, 2.4 * dot);
    return new Node(
            "g",
            "arc loop"
                + style
                + (settled ? " settled" : "")
                + (picture.drawsOne(player, player) ? "" : " absent"))
        .set("stroke-width", !style.isEmpty() ? 3 : settled ? 1 : 1.8)
        .set("data-arc", player * picture.order() + player)
        .add(Node.circle("line" + Highlight.dashes(style), middle.x(), middle.y(), 0.85 * dot))
        .add(
            picture.directed()
                ? Arc.headAt(
                        rim.x(),
                        rim.y(),
                        rim.angle() + Math.PI / 2,
                        (style.isEmpty() ? 0.6 : 0.75) * dot)
                    .headNode()
                : null);
  }

  private Arc middleOfLoop(int place) {
    return ring.outside(place, 1.55 * ring.dot());
  }

  /** How far a point is from the arc between two places, or from the loop of one. */
  double distance(int a, int b, boolean highlighted, double x, double y) {
    return a == b
        ? Math.max(
            0, Math.hypot(middleOfLoop(a).x() - x, middleOfLoop(a).y() - y) - 0.85 * ring.dot())
        : (highlighted ? highlightedShape(a, b, 0) : ring.arc(a, b, 0)).distanceTo(x, y);
  }
}

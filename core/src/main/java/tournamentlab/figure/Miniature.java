package tournamentlab.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.facts.FewestUpsets;
import tournamentlab.math.facts.Standings;
import tournamentlab.math.game.Board;
import tournamentlab.math.isomorphism.Rotation;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/** A tournament drawn to be read at the size of a thumb, as a tile or as a node of a graph. */
public final class Miniature {
  /** Above this order the arcs would be a grey disc, and the matrix is drawn instead. */
  public static final int LARGEST_DIGRAPH = 9;

  /**
   * Up to this order a member can be drawn by its upsets: the order with the fewest upsets is found
   * at once, and their arcs can still be told apart.
   */
  static final int LARGEST_BY_UPSETS = 13;

  private static final double ROW = 150;

  private Miniature() {}

  /**
   * Draws a picture small, with its highlights and with the players placed as in the large digraph.
   * If there are too many players for that, it draws the matrix instead.
   */
  public static Node of(Picture picture) {
    int n = picture.order();
    if (n > LARGEST_DIGRAPH
        && !(picture.highlights().singlesOutArcs() && n <= Picture.LARGEST_DRAWN)) {
      return MatrixDrawing.thumbnail(picture.matrix());
    }
    return onCircle(picture, CircleLayout.of(picture));
  }

  /**
   * Draws a member and, if it is small enough for a digraph, highlights the games in which it
   * differs from another member.
   */
  static Node against(Family family, Matrix member, Matrix other) {
    Picture picture = Picture.of(family, member, Names.NONE);
    int n = member.order();
    return of(
        n > LARGEST_DIGRAPH
            ? picture
            : highlighting(picture, (i, j) -> member.get(i, j) != other.get(i, j)));
  }

  private static Picture highlighting(Picture picture, Board.Cells chosen) {
    int n = picture.order();
    return picture.highlighting(
        highlights -> {
          for (int cell : Ints.filter(Ints.range(n * n), cell -> chosen.at(cell / n, cell % n))) {
            highlights.cell(cell, Highlight.MAIN);
          }
        });
  }

  /**
   * The ring in which {@link #shapeOf} seats the players; null if it does not draw this member as a
   * ring.
   */
  public static @Nullable Rotation rotation(Family family, Matrix member) {
    return family.symmetry() == Symmetry.NONE && member.order() <= LARGEST_DIGRAPH
        ? Rotation.of(member)
        : null;
  }

  /**
   * Draws a member so that its structure shows, whatever its labels. It is drawn as a ring if it
   * has a symmetry that a ring can show, and otherwise by its upsets, unless it is too large for
   * that. The usual layout would not do, because in it all tournaments with the same number of
   * players look alike.
   */
  static Node shapeOf(Family family, Matrix member) {
    Picture picture = Picture.of(family, member, Names.NONE);
    Rotation rotation = rotation(family, member);
    if (rotation == null) {
      return member.order() > LARGEST_BY_UPSETS ? of(picture) : byUpsets(picture);
    }
    Picture seated = picture.rankedBy(new Standings(rotation.seated(), List.of(), 0, false));
    return onCircle(
        highlighting(seated, (i, j) -> seated.shows(i, j) && rotation.anticlockwise(i, j)),
        new CircleLayout(Symmetry.NONE, member.order(), rotation.centred()));
  }

  /** Draws one step for the timeline: just lines and dots, with what happens in colour. */
  public static Node frame(Picture picture) {
    return onCircle(picture, new Ring(CircleLayout.of(picture), 46, 4), true);
  }

  private static Node onCircle(Picture picture, CircleLayout layout) {
    return onCircle(picture, new Ring(layout, 42, Math.min(8, 75.0 / picture.order())), false);
  }

  private static Node onCircle(Picture picture, Ring ring, boolean bare) {
    int n = picture.order();
    Outlines shapes = Outlines.shared(ring, bare ? 0 : n > 7 ? 5 : n > 5 ? 6.5 : 8);
    // The arcs are gathered by their style, so that each style takes only two elements.
    Map<String, String> lines = new TreeMap<>();
    Map<String, String> heads = new HashMap<>();
    String plainLines = "";
    String plainHeads = "";
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        String style = a != b && picture.shows(a, b) ? picture.highlights().ofCell(a, b) : null;
        if (style != null && !style.isEmpty()) {
          lines.merge(style, shapes.line(a, b), String::concat);
          heads.merge(style, shapes.head(a, b), String::concat);
        } else if (style != null && (bare || n <= LARGEST_DIGRAPH)) {
          plainLines += shapes.line(a, b);
          plainHeads += shapes.head(a, b);
        }
      }
    }
    Node svg =
        Node.svg("figure mini", -53, -53, 106, 106)
            .add(
                arrows(
                    bare || picture.highlights().singlesOutArcs() ? " settled" : "",
                    0.75,
                    plainLines,
                    plainHeads));
    Node highlighted = new Node("g", "");
    lines.forEach(
        (style, outline) ->
            highlighted.add(
                arrows(style, bare ? 3.2 : 1.7, outline, heads.getOrDefault(style, ""))));
    return svg.add(highlighted).add(bare ? dots(picture, ring) : players(picture, ring));
  }

  private static Node players(Picture picture, Ring ring) {
    Node players = new Node("g", "");
    for (int player = 0; player < picture.order(); player++) {
      players.add(player(picture, player, ring.x(player), ring.y(player), ring.dot()));
    }
    return players;
  }

  /**
   * The players as dots without numbers. Each is a line of no length with round ends, so that one
   * element holds all the dots of a colour.
   */
  private static Node dots(Picture picture, Ring ring) {
    Map<String, String> outlines = new TreeMap<>();
    for (int player = 0; player < picture.order(); player++) {
      String style = picture.highlights().ofPlayer(player);
      outlines.put(
          style,
          outlines.getOrDefault(style, "")
              + "M"
              + Node.point(ring.x(player), ring.y(player))
              + "h0");
    }
    Node dots = new Node("g", "");
    for (int player = 0; player < picture.order(); player++) {
      String style = picture.highlights().ofCell(player, player);
      if (picture.shows(player, player) && !style.isEmpty()) {
        dots.add(
            Node.circle("dot" + style, ring.x(player), ring.y(player), 7).set("stroke-width", 2));
      }
    }
    outlines.forEach((style, outline) -> dots.add(Node.path("specks" + style, outline)));
    return dots;
  }

  private static Node arrows(String style, double width, String lines, String heads) {
    return new Node("g", "arc" + style)
        .set("stroke-width", width)
        .add(Node.path("line" + (heads.isEmpty() ? "" : Highlight.dashes(style)), lines))
        .add(heads.isEmpty() ? null : Node.path("head", heads));
  }

  /**
   * Draws a player. A loop is shown as a second circle round the dot, since there is no room for an
   * arrow.
   */
  private static Node player(Picture picture, int player, double x, double y, double dot) {
    String highlight = picture.highlights().ofPlayer(player);
    return new Node("g", Text.trim(highlight))
        .set("stroke-width", 0.7)
        .add(
            picture.shows(player, player)
                ? Node.circle("dot" + picture.highlights().ofCell(player, player), x, y, 1.3 * dot)
                : null)
        .add(Node.circle(highlight.isEmpty() ? "dot" : "dot filled", x, y, dot))
        .add(
            Node.label(
                highlight.isEmpty() ? "number" : "number on-colour",
                x,
                y,
                (picture.order() > 9 ? 1.1 : 1.25) * dot,
                picture.number(player)));
  }

  /** Draws the players in a row, in an order with the fewest upsets. Only the upsets get an arc. */
  private static Node byUpsets(Picture picture) {
    int n = picture.order();
    Picture ranked = picture.rankedBy(FewestUpsets.of(picture.matrix()).finish());
    double pitch = ROW / Math.max(4, n);
    double dot = Math.min(9, 0.4 * pitch);
    double left = -pitch * (n - 1) / 2;
    Node dots = new Node("g", "");
    String lines = "";
    String heads = "";
    for (int low = 0; low < n; low++) {
      for (int high = 0; high < low; high++) {
        if (ranked.shows(low, high)) {
          double radius = pitch * (low - high) / 2;
          double from = left + pitch * low;
          lines +=
              "M"
                  + Node.point(from, -dot)
                  + "a"
                  + Node.point(radius, radius)
                  + " 0 0 0 "
                  + Node.point(-2 * radius, 0);
          heads += Arc.headAt(from - radius, -dot - radius, Math.PI, 8).dart();
        }
      }
      dots.add(player(ranked, low, left + pitch * low, 0, dot));
    }
    return Node.svg("figure mini", -ROW / 2 - 4, -ROW / 2 - 12, ROW + 8, ROW / 2 + 28)
        .add(arrows(Highlight.MAIN.styleClass(), 1.5, lines, heads))
        .add(dots);
  }
}

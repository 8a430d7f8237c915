package tournamentlab.figure;

import java.util.List;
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

/** A tournament drawn to be read at the size of a thumb, as a tile or as a node of a graph. */
public final class Miniature {
  /** Above this order the arcs would be a grey disc, and the matrix is drawn instead. */
  public static final int LARGEST_DIGRAPH = 9;

  /**
   * Up to this order a member can be drawn by its upsets: the order with the fewest upsets is found
   * at once, and their arcs can still be told apart.
   */
  static final int LARGEST_BY_UPSETS = 13;

  private static final double RADIUS = 40;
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

  private static Node onCircle(Picture picture, CircleLayout layout) {
    int n = picture.order();
    double dot = Math.min(8, 75.0 / n);
    Node plain = new Node("g", picture.highlights().singlesOutArcs() ? "arcs faded" : "arcs light");
    Node highlighted = new Node("g", "");
    Node dots = new Node("g", "");
    String lines = "";
    String heads = "";
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        String highlight = picture.highlights().ofCell(a, b);
        if (a != b && picture.shows(a, b) && (n <= LARGEST_DIGRAPH || !highlight.isEmpty())) {
          Arc arc = arc(layout, a, b, dot);
          lines += highlight.isEmpty() ? arc.line() : "";
          heads += highlight.isEmpty() ? arc.headOutline(false) : "";
          highlighted.add(
              highlight.isEmpty()
                  ? null
                  : arrows("arc hair" + highlight, arc.line(), arc.headOutline(false)));
        }
      }
      dots.add(player(picture, a, RADIUS * layout.x(a), RADIUS * layout.y(a), dot));
    }
    return Node.svg("figure mini", -52, -52, 104, 104)
        .add(plain.add(arrows("arc hair", lines, heads)).add(highlighted))
        .add(dots);
  }

  private static Arc arc(CircleLayout layout, int a, int b, double dot) {
    double dx = RADIUS * (layout.x(b) - layout.x(a));
    double dy = RADIUS * (layout.y(b) - layout.y(a));
    double half = Math.max(1, Math.sqrt(dx * dx + dy * dy) / 2 - dot);
    double head = layout.count() > 5 ? 6 : 8;
    return new Arc(
        RADIUS * layout.x(a) + dx / 2,
        RADIUS * layout.y(a) + dy / 2,
        Math.atan2(dy, dx),
        half,
        Math.max(0, half - head / 2 - Math.max(0, 3 * (layout.count() - 5))),
        layout.mustBend(a, b) ? 1.8 * dot : 0,
        head);
  }

  private static Node arrows(String classes, String lines, String heads) {
    return new Node("g", classes).add(Node.path("line", lines)).add(Node.path("head", heads));
  }

  /**
   * Draws a player. A loop is shown as a second circle round the dot, since there is no room for an
   * arrow.
   */
  private static Node player(Picture picture, int player, double x, double y, double dot) {
    String highlight = picture.highlights().ofPlayer(player);
    return new Node("g", "")
        .add(picture.shows(player, player) ? Node.circle("dot hair", x, y, 1.36 * dot) : null)
        .add(Node.circle("dot hair" + highlight, x, y, dot))
        .add(
            Node.label(
                "number", x, y, (picture.order() > 9 ? 1.15 : 1.35) * dot, picture.number(player)));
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
          heads += new Arc(from - radius, -dot - radius, Math.PI, 0, 0, 0, 8).dart();
        }
      }
      dots.add(player(ranked, low, left + pitch * low, 0, dot));
    }
    return Node.svg("figure mini", -ROW / 2 - 4, -ROW / 2 - 12, ROW + 8, ROW / 2 + 28)
        .add(new Node("g", "arcs").add(arrows("arc hair main", lines, heads)))
        .add(dots);
  }
}

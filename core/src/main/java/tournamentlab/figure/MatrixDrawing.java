package tournamentlab.figure;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.facts.Standings;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;

/**
 * Draws a matrix in brackets, with its row sums at the side and the same colours as the digraph. In
 * the mirror families a dotted line runs along the Hankel diagonal. In a dense figure, the cells
 * without a highlight are merged into a few paths, because a browser cannot repaint them all in a
 * frame.
 */
public final class MatrixDrawing {
  private static final int CELL = 30;

  /** Above this order the digits would be too small, and the 1s are solid squares instead. */
  private static final int LARGEST_WITH_DIGITS = 20;

  private final int n;
  private final List<String> names;
  private final double size;
  private final NodeCache cells;
  private final NodeCache labels;

  /**
   * Prepares to draw any picture with the same {@link Picture#layout} as this one. Names are cut to
   * {@code longestName} characters.
   */
  public MatrixDrawing(Picture layout, int longestName) {
    this.n = layout.order();
    this.names = layout.fittedLabels(longestName);
    this.size =
        n > LARGEST_WITH_DIGITS ? 23 : n > DigraphDrawing.LARGEST_SPARSE ? 17 : n > 8 ? 13 : 11.5;
    this.cells = new NodeCache(n > Picture.LARGEST_DRAWN ? 0 : n * n);
    this.labels = new NodeCache(n);
  }

  public Node draw(Picture picture) {
    int letters = 0;
    for (int i = 0; i < n; i++) {
      letters = Math.max(letters, names.get(i).length());
    }
    boolean scored = !picture.omits(Picture.Omission.SCORES);
    double left = 14 + 0.6 * size * letters;
    double top = picture.names().given() ? left : 2 * size;
    double withTarget = n > 10 ? 5.2 : 4.4;
    double sumWidth = size * (picture.hasTargets() ? withTarget : 3.4);
    double right = scored ? sumWidth : 6;
    double sums = n * CELL + right / 2 + 3;
    // Small orders get a margin, so that their cells are not drawn huge.
    double margin = Math.max(0, 5 - n) * CELL / 2.0;
    boolean dense = n > DigraphDrawing.LARGEST_SPARSE;
    Node singles = new Node("g", "");
    for (int cell : dense ? picture.highlights().cells() : Ints.range(n * n)) {
      singles.add(cell(picture, cell / n, cell % n));
    }
    Node margins = new Node("g", "");
    for (int i = 0; i < n; i++) {
      margins.add(labels(picture, i, scored ? picture.scoreLabel(i, false) : "", sums));
    }
    int side = n * CELL;
    return Node.svg(
            "figure matrix",
            -left - margin,
            -top - margin,
            left + side + right + 2 * margin,
            top + side + 5 + 2 * margin)
        .add(
            picture.family().symmetry() == Symmetry.NONE
                ? null
                : Node.path("axis seam", "M0 " + side + "L" + side + " 0"))
        .add(dense ? merged(picture) : null)
        .add(singles)
        .add(components(picture))
        .add(
            Node.path(
                "frame",
                "M3 -2h-6V" + (side + 2) + "h6M" + (side - 3) + " -2h6V" + (side + 2) + "h-6"))
        .add(dense ? Node.rect("hit grid", 0, 0, side, side) : null)
        .add(margins)
        .add(
            scored
                ? Node.label("quiet", sums, -size, size, picture.directed() ? "wins" : "sum")
                : null);
  }

  /** In a ranked matrix, a box round the games of each strong component. */
  private static Node components(Picture picture) {
    Node boxes = new Node("g", "");
    Standings ranked = picture.ranked();
    int start = 0;
    for (int end : ranked == null ? List.<Integer>of() : ranked.ends()) {
      boxes.add(
          Node.rect("frame", start * CELL, start * CELL, (end - start) * CELL, (end - start) * CELL)
              .set("rx", 5));
      start = end;
    }
    return boxes;
  }

  /** The name of a player at its row and its column, and its row sum. */
  private Node labels(Picture picture, int i, String sum, double sums) {
    String highlight = picture.highlights().ofPlayer(i);
    double middle = (i + 0.5) * CELL;

    String name = highlight.isEmpty() ? "quiet" : "tinted" + highlight;
    String plain = !picture.hasTargets() || picture.hasReached(i) ? "sum" : "quiet";
    String style = Highlight.KEPT.isIn(highlight) ? "sign" + highlight : plain;
    boolean crowded =
        n > LARGEST_WITH_DIGITS && i > 0 && (i + picture.lineup().firstNumber()) % 5 != 0;
    return labels.get(
        i,
        name + style + sum,
        () ->
            new Node("g", "")
                .set("data-player", i)
                .add(
                    Node.label(name + " end", -10, middle, size, names.get(i))
                        .standingFor(
                            picture.names().given() ? picture.names().label(i) : names.get(i)))
                .add(
                    picture.names().given()
                        ? Node.label(name + " start", 0, 0, size, names.get(i))
                            .set("transform", Node.frame(middle, -8, -Math.PI / 2))
                        : Node.label(name, middle, -size, size, crowded ? "" : picture.number(i)))
                .add(
                    sum.isEmpty()
                        ? null
                        : Node.label(
                            "row-sum " + style,
                            sums,
                            middle,
                            !picture.hasTargets() ? 1.15 * size : size,
                            sum)));
  }

  /**
   * Whether a cell's digit is bold. Those are the games that differ from the goal, or without a
   * goal the 1s.
   */
  private static boolean isBold(Picture picture, int i, int j) {
    return picture.goal() != null
        ? picture.differs(i, j)
        : picture.shows(i, j) && !picture.isSettled(i, j);
  }

  private Node cell(Picture picture, int i, int j) {
    String value = picture.isBlank(i, j) ? " open" : picture.shows(i, j) ? " one" : " zero";
    String highlight = picture.highlights().ofCell(i, j);
    boolean bold = !highlight.isEmpty() || isBold(picture, i, j);
    boolean digits = n <= LARGEST_WITH_DIGITS;
    return cells.get(
        i * n + j,
        value + highlight + bold,
        () -> {
          boolean filled = picture.shows(i, j) && (Highlight.colours(highlight) || !digits);
          return new Node("g", "cell" + value + highlight)
              .set("data-cell", i * n + j)
              .add(
                  Node.rect(
                          "tile"
                              + value
                              + (highlight.isEmpty() ? "" : " marked")
                              + (filled ? " filled" : Highlight.dashes(highlight)),
                          j * CELL + 2,
                          i * CELL + 2,
                          CELL - 4,
                          CELL - 4)
                      .set("rx", 4))
              .add(
                  !digits
                      ? null
                      : Node.label(
                          "digit" + (bold ? " bold" : "") + (filled ? " on-colour" : ""),
                          (j + 0.5) * CELL,
                          (i + 0.5) * CELL,
                          size + 2.5,
                          value.equals(" open") ? "" : picture.shows(i, j) ? "1" : "0"));
        });
  }

  private Node merged(Picture picture) {
    boolean all = picture.hiddenGoal() == null;
    Board.Cells drawn = (i, j) -> !picture.isOpen(i, j) && (all || picture.differs(i, j));
    if (n > LARGEST_WITH_DIGITS) {
      return new Node("g", "")
          .add(picture.cells().isComplete() ? null : runs("area", n, CELL, picture::isOpen))
          .add(
              all
                  ? runs(
                      "ones settled",
                      n,
                      CELL,
                      (i, j) -> picture.shows(i, j) && picture.isSettled(i, j))
                  : null)
          .add(
              runs(
                  picture.highlights().singlesOutArcs() ? "ones faded" : "ones",
                  n,
                  CELL,
                  (i, j) -> picture.shows(i, j) && !picture.isSettled(i, j)));
    }
    // The digits are strokes, because laying out 400 characters takes longer than a frame.
    String bold = "";
    String light = "";
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        String digit =
            drawn.at(i, j) && picture.highlights().ofCell(i, j).isEmpty()
                ? stroked(i, j, picture.shows(i, j))
                : "";
        if (isBold(picture, i, j)) {
          bold += digit;
        } else {
          light += digit;
        }
      }
    }
    return new Node("g", "")
        .add(runs("area", n, CELL, (i, j) -> drawn.at(i, j) && picture.shows(i, j)))
        .add(Node.path("strokes bold", bold))
        .add(Node.path("strokes", light));
  }

  /** The outline of a 1 or a 0 in a cell. */
  static String stroked(int i, int j, boolean one) {
    return "M"
        + (j * CELL + CELL / 2)
        + " "
        + (i * CELL + CELL / 2)
        + (one ? "m-3-3l4-3v12.5" : "m0-6c5 0 5 12 0 12s-5-12 0-12");
  }

  /**
   * A small picture with no labels. Large matrices are sampled, at uneven places, because a regular
   * sample of a regular pattern shows stripes that are not there.
   */
  public static Node thumbnail(Matrix matrix) {
    int n = matrix.order();
    int side = Math.min(n, 48);
    return Node.svg("figure thumbnail", 0, 0, side, side)
        .add(Node.rect("area", 0, 0, side, side))
        .add(
            runs(
                "ones",
                side,
                1,
                (i, j) -> matrix.get((i * n + j * 37 % n) / side, (j * n + i * 53 % n) / side)));
  }

  /**
   * Draws the chosen squares of a grid as one path. Neighbouring squares in a row are joined into
   * one rectangle.
   */
  static Node runs(String classes, int side, int unit, Board.Cells chosen) {
    StringBuilder outline = new StringBuilder();
    for (int i = 0; i < side; i++) {
      String row = "";
      for (int j = 0, run = 0; j <= side; j++) {
        if (j < side && chosen.at(i, j)) {
          run++;
        } else if (run > 0) {
          row += "M" + j + " " + i + "v1h-" + run + "v-1z";
          run = 0;
        }
      }
      outline.append(row);
    }
    return Node.path(classes, outline.toString()).set("transform", "scale(" + unit + ")");
  }
}

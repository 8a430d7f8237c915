package tournamentlab.figure;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.facts.Standings;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;

/**
 * Draws a matrix as a grid with its row sums at the side. The main diagonal is shaded, and in the
 * mirror families a dashed line runs along the Hankel diagonal. In a dense figure, the cells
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
    this.size = n > LARGEST_WITH_DIGITS ? 23 : n > DigraphDrawing.LARGEST_SPARSE ? 17 : 13;
    this.cells = new NodeCache(n > Picture.LARGEST_DRAWN ? 0 : n * n);
    this.labels = new NodeCache(n);
  }

  public Node draw(Picture picture) {
    int letters = 0;
    for (int i = 0; i < n; i++) {
      letters = Math.max(letters, names.get(i).length());
    }
    double left = 14 + 0.62 * size * letters;
    double top = picture.names().given() ? left : 2 * size;
    double right = size * (picture.targets() == null ? 3.4 : 4.8);
    double width = left + n * CELL + right;
    double height = top + n * CELL + 4;
    // Small orders get a margin, so that their cells are not drawn huge.
    double margin = Math.max(0, 6 * CELL - n * CELL) / 2.0;
    boolean dense = n > DigraphDrawing.LARGEST_SPARSE;
    Node singles = new Node("g", "");
    for (int cell : dense ? picture.highlights().cells() : Ints.range(n * n)) {
      singles.add(cell(picture, cell / n, cell % n));
    }
    Node outlines = new Node("g", "");
    for (int cell : picture.highlights().cells()) {
      outlines.add(
          square(
              "outline" + picture.highlights().ofCell(cell / n, cell % n),
              cell / n,
              cell % n,
              1.5));
    }
    for (int cell : picture.highlights().bandedCells()) {
      outlines.add(band(picture, cell / n, cell % n));
    }
    Standings ranked = picture.ranked();
    int start = 0;
    for (int end : ranked == null ? List.<Integer>of() : ranked.ends()) {
      outlines.add(
          Node.rect(
              "frame strong",
              start * CELL,
              start * CELL,
              (end - start) * CELL,
              (end - start) * CELL));
      start = end;
    }
    Node margins = new Node("g", "");
    for (int i = 0; i < n; i++) {
      margins.add(labels(picture, i, right));
    }
    return Node.svg(
            "figure matrix", -left - margin, -top - margin, width + 2 * margin, height + 2 * margin)
        .add(dense ? merged(picture) : null)
        .add(singles)
        .add(
            picture.family().symmetry() == Symmetry.NONE
                ? null
                : Node.path("seam", "M0 " + n * CELL + "L" + n * CELL + " 0"))
        .add(Node.rect(dense ? "frame grid" : "frame", 0, 0, n * CELL, n * CELL))
        .add(outlines)
        .add(margins)
        .add(
            Node.label(
                "quiet",
                n * CELL + right / 2 + 2,
                -size,
                0.85 * size,
                picture.directed() ? "score" : "degree"));
  }

  /** The name of a player at its row and its column, and its row sum. */
  private Node labels(Picture picture, int i, double right) {
    String highlight = picture.highlights().ofPlayer(i);
    double middle = (i + 0.5) * CELL;
    int wins = picture.score(i);
    int[] targets = picture.targets();
    String sum = targets == null ? Integer.toString(wins) : wins + " of " + targets[i];
    String style = (targets == null || targets[i] == wins ? "sum" : "quiet") + highlight;
    boolean crowded = n > LARGEST_WITH_DIGITS && i > 0 && (i + picture.firstNumber()) % 5 != 0;
    return labels.get(
        i,
        style + sum,
        () ->
            new Node("g", "")
                .set("data-player", i)
                .add(
                    Node.label("name end" + highlight, -8, middle, size, names.get(i))
                        .standingFor(
                            picture.names().given() ? picture.names().label(i) : names.get(i)))
                .add(
                    picture.names().given()
                        ? Node.label("name start" + highlight, 0, 0, size, names.get(i))
                            .set("transform", Node.frame(middle, -8, -Math.PI / 2))
                        : Node.label(
                            "name" + highlight,
                            middle,
                            -size,
                            size,
                            crowded ? "" : picture.number(i)))
                .add(Node.label(style, n * CELL + right / 2 + 2, middle, size, sum)));
  }

  private boolean shaded(Picture picture, int i, int j) {
    return i == j || (picture.directed() && !Games.plays(picture.family(), n, i, j));
  }

  private Node cell(Picture picture, int i, int j) {
    String digit = picture.isBlank(i, j) ? "" : picture.shows(i, j) ? "1" : "0";
    String style =
        (digit.isEmpty() ? " open" : picture.shows(i, j) ? " one" : " zero")
            + (shaded(picture, i, j) ? " diagonal" : "");
    String highlight = picture.highlights().ofCell(i, j);
    boolean digits = n <= LARGEST_WITH_DIGITS;
    return cells.get(
        i * n + j,
        style + highlight,
        () ->
            new Node("g", "cell" + style + highlight)
                .set("data-cell", i * n + j)
                .add(square("tile" + style + (digits ? "" : " solid") + highlight, i, j, 0))
                .add(
                    digits
                        ? Node.label(
                            "digit" + style,
                            (j + 0.5) * CELL,
                            (i + 0.5) * CELL,
                            Math.max(15, size + 1),
                            digit)
                        : null));
  }

  /** A wash of the band's colour, with its letter in the corner of the cell that holds the 1. */
  private Node band(Picture picture, int i, int j) {
    Band band = picture.highlights().bandOf(i * n + j);
    boolean lettered = n <= DigraphDrawing.LARGEST_SPARSE && (picture.shows(i, j) || i == j);
    return new Node("g", "washed")
        .add(
            square(
                "wash"
                    + (n > LARGEST_WITH_DIGITS && picture.shows(i, j) ? " solid" : "")
                    + band.styleClass(),
                i,
                j,
                0.5))
        .add(
            lettered
                ? Node.label("end", (j + 1) * CELL - 3, i * CELL + 7, 9, band.letters())
                : null);
  }

  private static Node square(String classes, int i, int j, double inset) {
    return Node.rect(
        classes, j * CELL + inset, i * CELL + inset, CELL - 2 * inset, CELL - 2 * inset);
  }

  private Node merged(Picture picture) {
    boolean digits = n <= LARGEST_WITH_DIGITS;
    String rules = "";
    for (int i = 1; i < n && n <= Picture.LARGEST_DRAWN; i++) {
      rules += "M0 " + i * CELL + "h" + n * CELL + "M" + i * CELL + " 0v" + n * CELL;
    }
    Node merged =
        new Node("g", "")
            .add(
                runs(
                    "area shade",
                    n,
                    CELL,
                    (i, j) -> shaded(picture, i, j) || (!digits && picture.isOpen(i, j))))
            .add(runs(digits ? "area" : "ones", n, CELL, picture::drawsOne))
            .add(Node.path("rules", rules));
    // The digits are strokes, because laying out 400 characters takes longer than a frame.
    String ones = "";
    String zeros = "";
    for (int cell = 0; cell < n * n && digits; cell++) {
      String middle = "M" + (cell % n * CELL + CELL / 2) + " " + (cell / n * CELL + CELL / 2);
      if (picture.drawsOne(cell / n, cell % n)) {
        ones += middle + "m-3-3l4-3v12.5";
      } else if (!picture.isBlank(cell / n, cell % n)) {
        zeros += middle + "m0-6c5 0 5 12 0 12s-5-12 0-12";
      }
    }
    return merged.add(Node.path("strokes one", ones)).add(Node.path("strokes", zeros));
  }

  /** A small picture with no labels. Large matrices are sampled. */
  public static Node thumbnail(Matrix matrix) {
    int n = matrix.order();
    int side = Math.min(n, 48);
    return Node.svg("thumbnail", 0, 0, side, side)
        .add(runs("ones", side, 1, (i, j) -> matrix.get(i * n / side, j * n / side)));
  }

  /**
   * Draws the chosen squares of a grid as one path. Neighbouring squares in a row are joined into
   * one rectangle.
   */
  private static Node runs(String classes, int side, int unit, Board.Cells chosen) {
    StringBuilder outline = new StringBuilder();
    for (int i = 0; i < side; i++) {
      for (int j = 0, run = 0; j <= side; j++) {
        if (j < side && chosen.at(i, j)) {
          run++;
        } else if (run > 0) {
          outline
              .append('M')
              .append(j)
              .append(' ')
              .append(i)
              .append("v1h-")
              .append(run)
              .append("v-1z");
          run = 0;
        }
      }
    }
    return Node.path(classes, outline.toString()).set("transform", "scale(" + unit + ")");
  }
}

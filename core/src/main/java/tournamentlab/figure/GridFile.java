package tournamentlab.figure;

import java.util.List;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Games;

/**
 * The matrix as a ruled grid, which is the file that the library's {@code write} gives for
 * "svg-matrix". Programs have been promised this file byte for byte, so it keeps its look whatever
 * the page's {@link MatrixDrawing} does.
 */
final class GridFile {
  private static final int CELL = 30;
  private static final int LARGEST_WITH_DIGITS = 20;

  private static final List<String> STYLES =
      List.of(
          "figure: font-family=Helvetica,Arial,sans-serif text-anchor=middle fill=#1d2430",
          "tile: fill=#ffffff stroke=#d9dce2",
          "tile diagonal: fill=#eeeeea",
          "tile one: fill=#dde6f3",
          "area: fill=#dde6f3",
          "area shade: fill=#eeeeea",
          "ones: fill=#46536a",
          "rules: stroke=#d9dce2",
          "strokes: fill=none stroke=#666e7c stroke-width=1.3",
          "strokes one: stroke=#1d2430 stroke-width=2.4",
          "digit zero: fill=#666e7c",
          "digit one: font-weight=bold",
          "sum: font-weight=bold",
          "quiet: fill=#5b6472",
          "start: text-anchor=start",
          "end: text-anchor=end",
          "seam: fill=none stroke=#8c93a0 stroke-dasharray=9,24.426,9,0",
          "frame: fill=none stroke=#1d2430");

  private final Picture picture;
  private final int n;
  private final double size;

  private GridFile(Picture picture) {
    this.picture = picture;
    this.n = picture.order();
    this.size = n > LARGEST_WITH_DIGITS ? 23 : n > DigraphDrawing.LARGEST_SPARSE ? 17 : 13;
  }

  static String write(Picture picture) {
    return SvgFile.write(
        new GridFile(picture).draw(), new TournamentFigure.AsMatrix(picture).title(), STYLES);
  }

  private Node draw() {
    List<String> names = picture.fittedLabels(TournamentFigure.LONGEST_NAME);
    double left = 14 + 0.62 * size * names.stream().mapToInt(String::length).max().orElse(0);
    double top = picture.names().given() ? left : 2 * size;
    double sums = n * CELL + 1.7 * size + 2;
    double margin = Math.max(0, 6 * CELL - n * CELL) / 2.0;
    boolean dense = n > DigraphDrawing.LARGEST_SPARSE;
    Node cells = new Node("g", "");
    for (int cell = 0; cell < n * n && !dense; cell++) {
      cells.add(cell(cell / n, cell % n));
    }
    Node margins = new Node("g", "");
    for (int i = 0; i < n; i++) {
      margins.add(labels(i, names.get(i), sums));
    }
    return Node.svg(
            "figure",
            -left - margin,
            -top - margin,
            left + n * CELL + size * 3.4 + 2 * margin,
            top + n * CELL + 4 + 2 * margin)
        .add(dense ? merged() : null)
        .add(cells)
        .add(
            picture.family().symmetry() == Symmetry.NONE
                ? null
                : Node.path("seam", "M0 " + n * CELL + "L" + n * CELL + " 0"))
        .add(Node.rect("frame", 0, 0, n * CELL, n * CELL))
        .add(new Node("g", ""))
        .add(margins)
        .add(Node.label("quiet", sums, -size, 0.85 * size, "score"));
  }

  private Node labels(int i, String name, double sums) {
    double middle = (i + 0.5) * CELL;
    boolean crowded = n > LARGEST_WITH_DIGITS && i > 0 && (i + 1) % 5 != 0;
    return new Node("g", "")
        .add(Node.label("end", -8, middle, size, name).standingFor(picture.names().label(i)))
        .add(
            picture.names().given()
                ? Node.label("start", 0, 0, size, name)
                    .set("transform", Node.frame(middle, -8, -Math.PI / 2))
                : Node.label("", middle, -size, size, crowded ? "" : name))
        .add(Node.label("sum", sums, middle, size, Integer.toString(picture.score(i))));
  }

  private boolean shaded(int i, int j) {
    return i == j || !Games.plays(picture.family(), n, i, j);
  }

  private Node cell(int i, int j) {
    String style = (picture.shows(i, j) ? " one" : " zero") + (shaded(i, j) ? " diagonal" : "");
    return new Node("g", "")
        .add(Node.rect("tile" + style, j * CELL, i * CELL, CELL, CELL))
        .add(
            Node.label(
                "digit" + style,
                (j + 0.5) * CELL,
                (i + 0.5) * CELL,
                15,
                picture.shows(i, j) ? "1" : "0"));
  }

  private Node merged() {
    boolean digits = n <= LARGEST_WITH_DIGITS;
    String rules = "";
    for (int i = 1; i < n && n <= Picture.LARGEST_DRAWN; i++) {
      rules += "M0 " + i * CELL + "h" + n * CELL + "M" + i * CELL + " 0v" + n * CELL;
    }
    String ones = "";
    String zeros = "";
    for (int cell = 0; cell < n * n && digits; cell++) {
      boolean one = picture.shows(cell / n, cell % n);
      String digit = MatrixDrawing.stroked(cell / n, cell % n, one);
      ones += one ? digit : "";
      zeros += one ? "" : digit;
    }
    return new Node("g", "")
        .add(MatrixDrawing.runs("area shade", n, CELL, this::shaded))
        .add(MatrixDrawing.runs(digits ? "area" : "ones", n, CELL, picture::shows))
        .add(Node.path("rules", rules))
        .add(Node.path("strokes one", ones))
        .add(Node.path("strokes", zeros));
  }
}

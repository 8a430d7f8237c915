package tournamentlab.figure;

import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.game.Games;
import tournamentlab.support.Words;

/** A matrix as a grid, with its diagonals marked and its row sums at the side. */
public final class MatrixFigure {
  private static final int CELL = 30;

  /** Above this order the digits would be too small, and the 1s are solid squares instead. */
  private static final int LARGEST_WITH_DIGITS = 20;

  private final int n;
  private final int longestName;
  private final double size;
  private final NodeCache cache;

  /** A figure for pictures laid out like this one, with names cut to a length. */
  public MatrixFigure(Picture layout, int longestName) {
    this.n = layout.order();
    this.longestName = longestName;
    this.size = n > LARGEST_WITH_DIGITS ? 23 : n > 12 ? 16 : 13;
    this.cache = new NodeCache(n > Picture.LARGEST_DRAWN ? 0 : n * n);
  }

  public Node draw(Picture picture) {
    int letters = 0;
    for (int i = 0; i < n; i++) {
      letters = Math.max(letters, name(picture, i).length());
    }
    double left = 14 + 0.62 * size * letters;
    double top = picture.names().given() ? left : 2 * size;
    double right = size * (picture.targets() == null ? 3.4 : 4.8);
    double width = left + n * CELL + right;
    double height = top + n * CELL + 4;
    // Small orders get a margin, so that their cells are not drawn huge.
    double margin = Math.max(0, 6 * CELL - n * CELL) / 2.0;
    Node svg =
        Node.svg(
            "figure matrix",
            -left - margin,
            -top - margin,
            width + 2 * margin,
            height + 2 * margin);
    svg.add(n > Picture.LARGEST_DRAWN ? solid(picture.matrix()) : cells(picture));
    if (picture.family().symmetry() != Symmetry.NONE) {
      svg.add(Node.path("seam", "M0 " + n * CELL + "L" + n * CELL + " 0"));
    }
    svg.add(Node.rect("frame", 0, 0, n * CELL, n * CELL));
    Node outlines = new Node("g", "");
    for (int cell : picture.marks().cells()) {
      outlines.add(
          square("outline" + picture.marks().ofCell(cell / n, cell % n), cell / n, cell % n, 1.5));
    }
    Node labels = new Node("g", "");
    for (int i = 0; i < n; i++) {
      addLabels(labels, picture, i);
    }
    String heading = picture.directed() ? "score" : "degree";
    return svg.add(outlines)
        .add(labels)
        .add(Node.label("quiet", n * CELL + right / 2 + 2, -size, 0.85 * size, heading));
  }

  private String name(Picture picture, int player) {
    return Words.shorten(picture.label(player), longestName);
  }

  private void addLabels(Node labels, Picture picture, int i) {
    String mark = picture.marks().ofPlayer(i);
    double middle = (i + 0.5) * CELL;
    labels.add(
        Node.label("name end" + mark, -8, middle, size, name(picture, i)).set("data-player", i));
    if (picture.names().given()) {
      labels.add(
          Node.label("name start" + mark, 0, 0, size, name(picture, i))
              .set("transform", Node.frame(middle, -8, -Math.PI / 2))
              .set("data-player", i));
    } else {
      boolean crowded = n > LARGEST_WITH_DIGITS && i > 0 && (i + picture.firstNumber()) % 5 != 0;
      labels.add(
          Node.label("name" + mark, middle, -size, size, crowded ? "" : picture.number(i))
              .set("data-player", i));
    }
    int sum = picture.beaten(i).length;
    int[] targets = picture.targets();
    String text = targets == null ? Integer.toString(sum) : sum + " of " + targets[i];
    String style = targets == null || targets[i] == sum ? "sum" : "quiet";
    labels.add(
        Node.label(
            style + mark, n * CELL + size * (targets == null ? 1.7 : 2.4) + 2, middle, size, text));
  }

  private Node cells(Picture picture) {
    Node cells = new Node("g", "cells");
    for (int cell = 0; cell < n * n; cell++) {
      int i = cell / n;
      int j = cell % n;
      boolean plays = !picture.directed() || Games.plays(picture.family(), n, i, j);
      String value = picture.isOpen(i, j) ? " open" : picture.matrix().get(i, j) ? " one" : " zero";
      String mark = picture.marks().ofCell(i, j);
      String style = value + (plays ? i == j ? " diagonal" : "" : " fixed");
      cells.add(cache.get(cell, style + mark, () -> cell(i, j, style, mark)));
    }
    return cells;
  }

  private Node cell(int i, int j, String style, String mark) {
    boolean digits = n <= LARGEST_WITH_DIGITS;
    Node group = new Node("g", "cell" + style + mark).set("data-cell", i * n + j);
    group.add(square("tile" + style + (digits ? "" : " solid") + mark, i, j, 0));
    if (digits) {
      String digit = style.contains("open") ? "" : style.contains("one") ? "1" : "0";
      group.add(
          Node.label("digit" + style, (j + 0.5) * CELL, (i + 0.5) * CELL, n > 12 ? 18 : 15, digit));
    }
    return group;
  }

  private static Node square(String classes, int i, int j, double inset) {
    return Node.rect(
        classes, j * CELL + inset, i * CELL + inset, CELL - 2 * inset, CELL - 2 * inset);
  }

  private static Node solid(Matrix matrix) {
    return Node.path("ones", runs(matrix, matrix.order())).set("transform", "scale(" + CELL + ")");
  }

  /** A small picture with no labels. Large matrices are sampled. */
  public static Node thumbnail(Matrix matrix) {
    int side = Math.min(matrix.order(), 48);
    return Node.svg("thumbnail", 0, 0, side, side).add(Node.path("ones", runs(matrix, side)));
  }

  /** The outline of the 1s on a grid of unit squares, a run of a row at a time. */
  private static String runs(Matrix matrix, int side) {
    StringBuilder outline = new StringBuilder();
    int n = matrix.order();
    for (int i = 0; i < side; i++) {
      for (int j = 0, run = 0; j <= side; j++) {
        if (j < side && matrix.get(i * n / side, j * n / side)) {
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
    return outline.toString();
  }
}

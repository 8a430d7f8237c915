package tournamentlab.figure;

import tournamentlab.support.Text;

/**
 * Lays out a column of text for an SVG file. SVG does not wrap text by itself, so this class breaks
 * the lines.
 */
final class Lettering {
  private static final int SIZE = 17;
  private static final int LINE = 23;
  private static final int GAP = 8;

  /** The width of an average character, as a share of the size. It errs on the wide side. */
  static final double CHARACTER = 0.56;

  private final int lineLength;
  private final Node column = new Node("g", "");
  private int height;

  Lettering(double width) {
    this.lineLength = (int) (width / (CHARACTER * SIZE));
  }

  Lettering paragraph(String classes, String text) {
    String line = "";
    for (String word : Text.words(text)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > lineLength) {
        line(classes, line);
        line = "";
      }
      line += (line.isEmpty() ? "" : " ") + word;
    }
    line(classes, line);
    height += GAP;
    return this;
  }

  private void line(String classes, String text) {
    column.add(Node.label("start " + classes, 0, height + LINE / 2.0, SIZE, text));
    height += LINE;
  }

  int height() {
    return height;
  }

  /** The column, with its top left corner here. */
  Node at(double x, double y) {
    return column.set("transform", Node.frame(x, y, 0));
  }
}

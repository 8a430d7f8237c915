package tournamentlab.figure;

import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.io.read.syntax.Latex;
import tournamentlab.io.write.LatexNeeds;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** The digraph as a TikZ picture in the page's layout. It needs no TikZ library. */
final class Tikz {
  private static final String END = "\\end{tikzpicture}\n";

  private Tikz() {}

  private static String arrow(Picture picture, int i, int j) {
    String highlight = picture.highlights().ofCell(i, j);
    return "  \\draw["
        + (picture.directed() ? "->" : "-")
        + (highlight.isEmpty()
            ? (picture.isSettled(i, j) ? ", gray" : "")
            : Highlight.MIRROR.isIn(highlight) ? ", very thick, dashed" : ", very thick")
        + "] (p";
  }

  static String write(Picture picture) {
    Family family = picture.family();
    Names names = picture.names();
    int n = picture.order();
    CircleLayout layout = CircleLayout.of(picture);
    double radius = Math.max(2.2, 0.2 * n);
    StringBuilder tikz =
        new StringBuilder(
            LatexNeeds.of(names) + "\\begin{tikzpicture}[>=stealth, shorten >=1pt,\n");
    tikz.append(
        "    player/.style={circle, draw, fill=white, inner sep=0pt, minimum size=6.5mm}]\n");
    if (picture.ranked() != null) {
      return tikz + ranked(picture) + END;
    }
    if (family.symmetry() == Symmetry.HANKEL) {
      String end = Words.decimal(radius + 0.5, 2);
      tikz.append("  \\draw[gray, dashed] (0,-" + end + ") -- (0," + end + ");\n");
    }
    for (int i = 0; i < n; i++) {
      // TikZ has y pointing up, so its angles run the other way.
      int outward = Math.floorMod((int) Math.floor(0.5 - layout.angle(i) * 180 / Math.PI), 360);
      String distance = picture.drawsOne(i, i) ? "[label distance=5mm]" : "";
      tikz.append("  \\node[player")
          .append(
              names.given() && !(layout.inMiddle(i) && n > 1)
                  ? ", label={" + distance + outward + ":{" + Latex.escape(names.label(i)) + "}}"
                  : "")
          .append("] (p" + (i + 1) + ") at (" + Words.decimal(radius * layout.x(i), 2) + ",")
          .append(Words.decimal(-radius * layout.y(i), 2) + ") {" + picture.number(i) + "};\n");
      if (names.given() && layout.inMiddle(i) && n > 1) {
        // The name of the player in the middle goes below the whole picture, because next to the
        // player it would lie across the arcs.
        tikz.append(
            "  \\node at (0,"
                + Words.decimal(-radius - 1.6, 2)
                + ") {"
                + picture.number(i)
                + ": "
                + Latex.escape(names.label(i))
                + "};\n");
      }
      if (picture.drawsOne(i, i)) {
        tikz.append(
                arrow(picture, i, i)
                    + (i + 1)
                    + ") to[out="
                    + (outward + 25)
                    + ", in="
                    + (outward - 25))
            .append(", min distance=7mm] (p" + (i + 1) + ");\n");
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if ((picture.directed() ? i != j : i < j) && picture.drawsOne(i, j)) {
          tikz.append(
              arrow(picture, i, j)
                  + (i + 1)
                  + (layout.mustBend(i, j) ? ") to[bend left=25] (p" : ") -- (p")
                  + (j + 1)
                  + ");\n");
        }
      }
    }
    return tikz + END;
  }

  /** As {@link RankedDrawing}: a column, with the upsets curving up its right side. */
  private static String ranked(Picture picture) {
    StringBuilder tikz = new StringBuilder();
    for (int low = 0; low < picture.order(); low++) {
      String label =
          picture.names().given()
              ? ", label={left:{" + Latex.escape(picture.names().label(low)) + "}}"
              : "";
      tikz.append(
          "  \\node[player"
              + label
              + "] (p"
              + low
              + ") at (0,"
              + -low
              + ") {"
              + picture.number(low)
              + "};\n");
      for (int high = 0; high < low; high++) {
        if (picture.shows(low, high)) {
          tikz.append(arrow(picture, low, high) + low + ") to[bend right=70] (p" + high + ");\n");
        }
      }
    }
    return tikz.toString();
  }
}

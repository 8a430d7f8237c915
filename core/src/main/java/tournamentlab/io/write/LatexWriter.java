package tournamentlab.io.write;

import java.util.Arrays;
import java.util.stream.IntStream;
import tournamentlab.io.read.syntax.Latex;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * Writes a matrix as a LaTeX array that fits the line of an article, as far as that can be done.
 */
public final class LatexWriter {
  /**
   * The width of a line. This and the widths below are in points, for the article class at 10 pt.
   * The width of a letter in a name is a generous estimate.
   */
  private static final int LINE = 345;

  private static final double LETTER = 5.6;
  private static final int DIGIT = 5;
  private static final int USUAL_GAP = 10;
  private static final int LEAST_GAP = 2;

  /** What to print in a cell. */
  public interface Entries {
    String at(int row, int column);
  }

  private final int n;
  private final Names names;

  /** Whether the columns are headed by numbers, since the names would not fit across the line. */
  private final boolean numbered;

  private final boolean namesFit;

  private LatexWriter(int n, Names names) {
    this.n = n;
    this.names = names;
    double[] widths = IntStream.range(0, n).mapToDouble(this::widthOfName).toArray();
    double headings = Arrays.stream(widths).map(width -> Math.max(DIGIT, width)).sum();
    this.namesFit = longestName() + headings + USUAL_GAP * (n + 1) <= LINE;
    // The players are not numbered if a name is empty or the names all look like numbers or
    // results. When the table is read back, such names could not be told from the numbers beside
    // them.
    this.numbered = names.given() && !namesFit && MatrixWriter.corner(names).isEmpty();
  }

  /** The array in a display of its own. */
  public static String display(int n, Names names, Entries entries) {
    LatexWriter writer = new LatexWriter(n, names);
    return writer.comments() + "\\[\n" + writer.array(entries) + "\\]\n";
  }

  /** The array alone, to go inside an equation. */
  public static String formula(int n, Names names, Entries entries) {
    LatexWriter writer = new LatexWriter(n, names);
    return "% Goes inside an equation, or any other maths.\n"
        + writer.comments()
        + writer.array(entries);
  }

  private double widthOfName(int player) {
    return names.given() ? LETTER * names.label(player).length() : 0;
  }

  private double longestName() {
    return IntStream.range(0, n).mapToDouble(this::widthOfName).max().orElse(0);
  }

  /**
   * The gap between two columns, in points: as much as the line has room for, but no more than the
   * usual gap.
   */
  private int gap() {
    if (names.given() && !numbered) {
      return namesFit ? USUAL_GAP : 0;
    }
    double cells = n * DIGIT + (numbered ? DIGIT * (Math.max(0, n - 9) + 2) + longestName() : 14);
    return (int) Math.min(USUAL_GAP, (LINE - cells) / (n + 2));
  }

  private String comments() {
    return LatexNeeds.of(names)
        + (gap() < LEAST_GAP
            ? "% Wider than a page: scale it, with \\resizebox from graphicx.\n"
            : "");
  }

  private String array(Entries entries) {
    boolean tight = gap() < USUAL_GAP;
    StringBuilder text =
        new StringBuilder(
            tight
                ? "{\\arraycolsep=" + Words.decimal(Math.max(LEAST_GAP, gap()) / 2.0, 1) + "pt\n"
                : "");
    text.append(
        !names.given()
            ? "\\left[\\begin{array}{"
            : numbered ? "\\begin{array}{rl|" : "\\begin{array}{l|");
    text.append("c".repeat(n)).append("}\n");
    String corner = MatrixWriter.corner(names);
    text.append(numbered ? " & " : "").append(corner.isEmpty() ? "" : box(corner));
    for (int j = 0; j < n && names.given(); j++) {
      text.append(" & ").append(numbered ? Integer.toString(j + 1) : box(names.label(j)));
    }
    text.append(names.given() ? " \\\\ \\hline\n" : "");
    for (int i = 0; i < n; i++) {
      text.append(numbered ? (i + 1) + " & " : "")
          .append(names.given() ? box(names.label(i)) + " & " : "");
      for (int j = 0; j < n; j++) {
        text.append(entries.at(i, j)).append(j < n - 1 ? " & " : i < n - 1 ? " \\\\\n" : "\n");
      }
    }
    return text.append(names.given() ? "\\end{array}" : "\\end{array}\\right]")
        .append(tight ? "}\n" : "\n")
        .toString();
  }

  private static String box(String name) {
    return "\\mbox{" + Latex.escape(name) + "}";
  }
}

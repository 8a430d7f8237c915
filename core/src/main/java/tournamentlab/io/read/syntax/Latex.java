package tournamentlab.io.read.syntax;

import java.util.List;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Job;
import tournamentlab.support.Text;

/** Reads the cells of LaTeX arrays, and escapes text for them. */
public final class Latex {
  private static final String SPECIAL = "\\~^<>|{}$&#_%";
  private static final String[] ESCAPES = {
    "\\textbackslash{}",
    "\\textasciitilde{}",
    "\\textasciicircum{}",
    "\\textless{}",
    "\\textgreater{}",
    "\\textbar{}",
    "\\{",
    "\\}",
    "\\$",
    "\\&",
    "\\#",
    "\\_",
    "\\%"
  };

  /**
   * Commands that only decorate a cell. Their first argument, such as a colour, is not part of the
   * cell's text.
   */
  private static final List<String> DECORATIONS =
      List.of(
          "cellcolor",
          "rowcolor",
          "color",
          "textcolor",
          "cline",
          "cmidrule",
          "phantom",
          "hphantom",
          "hspace",
          "rotatebox");

  /**
   * The characters of LaTeX's accent commands, such as the ' in \'e. {@link #COMBINING} has the
   * combining mark for each, in the same order.
   */
  private static final String ACCENTS = "`'^~\"";

  private static final String COMBINING = "\u0300\u0301\u0302\u0303\u0308";

  private Latex() {}

  /** Text that LaTeX will print as it is. */
  public static String escape(String text) {
    return Text.escape(text, SPECIAL, ESCAPES);
  }

  /** The cells of the array whose body lies between two places of the text. */
  static Job<Table> cells(String text, int from, int end) {
    return new Cells(text, from, end).read();
  }

  /** The place after the next group in braces, and after any option that comes before it. */
  static int afterArgument(String text, int from, int end) {
    int depth = 0;
    for (int at = from; at < end; at++) {
      depth += text.charAt(at) == '{' ? 1 : 0;
      if (text.charAt(at) == '}' && --depth <= 0) {
        return at + 1;
      }
    }
    throw new IllegalArgumentException(
        "Line "
            + Text.lineOf(text, from)
            + " has a command whose braces are missing or not closed.");
  }

  /** Splits the body of one array. */
  private static final class Cells {
    private final String text;
    private final int from;
    private final int end;
    private final Table table = new Table(Layout.Separator.NOTATION);
    private final StringBuilder cell = new StringBuilder();
    private int line = 1;
    private int lineEnd;

    Cells(String text, int from, int end) {
      this.text = text;
      this.from = from;
      this.end = end;
      this.lineEnd = DelimitedText.lineEnd(text, 0);
    }

    Job<Table> read() {
      return Job.scan(end + 1 - from, 1, offset -> step(from + offset) - from, () -> table);
    }

    /**
     * Reads the character or command at a place, and returns the place after it. The end of the
     * array also ends its last row.
     */
    private int step(int place) {
      int at = cell.length() == 0 ? table.addDigits(text, place, end, " & ") : place;
      char c = at < end ? text.charAt(at) : '&';
      if (at == end || (c == '\\' && text.startsWith("\\", at + 1))) {
        return endRow(at);
      }
      if (c == '\\'
          && text.startsWith("cr", at + 1)
          && (at + 3 == end || !Text.isLetter(text.charAt(at + 3)))) {
        return Math.min(end, endRow(at) + 1);
      }
      if (c == '&') {
        endCell();
      } else if (c == '\\') {
        return Math.min(end, command(text, at, end, cell));
      } else if (c == '%') {
        return Math.min(end, DelimitedText.lineEnd(text, at));
      } else if (c != '{' && c != '}' && c != '$' && (c > ' ' || cell.length() > 0)) {
        cell.append(c == '~' || c == '\n' ? ' ' : c);
      }
      return at + 1;
    }

    private void endCell() {
      if (cell.length() > 2) {
        table.addLiteral(Text.trim(cell.toString()));
      } else {
        table.add(cell);
      }
      cell.setLength(0);
    }

    private int endRow(int at) {
      endCell();
      for (; lineEnd < at - 1; lineEnd = DelimitedText.lineEnd(text, lineEnd + 1)) {
        line++;
      }
      table.endRow(line);
      int next = at + 2;
      if (at < end && text.startsWith("[", next)) {
        // Extra space after a row, as in \\[2pt].
        next += text.substring(next, Math.min(text.length(), next + 12)).indexOf(']') + 1;
      }
      return at == end ? next : Math.min(end, next);
    }
  }

  /** Adds what the command at this place prints, and returns the place after it. */
  private static int command(String text, int at, int end, StringBuilder cell) {
    for (int i = 0; i < ESCAPES.length; i++) {
      if (text.startsWith(ESCAPES[i], at)) {
        cell.append(SPECIAL.charAt(i));
        return at + ESCAPES[i].length();
      }
    }
    int after = at + 1;
    while (after < end && Text.isLetter(text.charAt(after))) {
      after++;
    }
    if (after == at + 1) {
      int accent = after + 2 < end ? ACCENTS.indexOf(text.charAt(after)) : -1;
      if (accent < 0) {
        cell.append(' ');
        return after + 1;
      }
      int letter = text.charAt(after + 1) == '{' ? after + 2 : after + 1;
      cell.append(text.charAt(letter)).append(COMBINING.charAt(accent));
      return letter + 1;
    }
    String name = text.substring(at + 1, after);
    if (List.of("frac", "tfrac", "dfrac").contains(name)) {
      boolean bare = after + 1 < end && Text.isDigit(text.charAt(after));
      int middle = bare ? after + 1 : afterArgument(text, after, end);
      int last = bare ? after + 2 : afterArgument(text, middle, end);
      String fraction =
          String.join(
              "",
              Text.words(
                  (text.substring(after, middle) + "/" + text.substring(middle, last))
                      .replace('{', ' ')
                      .replace('}', ' ')));
      cell.append(fraction.equals("1/2") ? "½" : fraction);
      return last;
    }
    if (name.equals("begin")) {
      // The block of a blockarray, with its name and its columns.
      return afterArgument(text, afterArgument(text, after, end), end);
    }
    cell.append(
        List.of("cdot", "times", "ast", "bullet").contains(name)
            ? "*"
            : name.endsWith("dots") ? "…" : "");
    return DECORATIONS.contains(name) ? afterArgument(text, after, end) : after;
  }
}

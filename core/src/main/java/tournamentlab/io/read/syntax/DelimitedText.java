package tournamentlab.io.read.syntax;

import java.util.List;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Job;
import tournamentlab.support.Text;

/** Splits CSV, tab-separated, Markdown and blank-separated text into a table. */
public final class DelimitedText {
  private static final List<Layout.Separator> DELIMITED =
      List.of(
          Layout.Separator.TAB,
          Layout.Separator.BAR,
          Layout.Separator.SEMICOLON,
          Layout.Separator.COMMA);

  private final String text;
  private final char delimiter;
  private final Table table;

  /** Whether the rows open with a bar, as Markdown's do. That starts no cell. */
  private final boolean framed;

  private int line = 1;

  private DelimitedText(String text, Layout.Separator separator, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
    this.table = new Table(separator);
    this.framed =
        delimiter == '|'
            && Text.split(text, '\n').stream()
                .allMatch(row -> !row.contains("|") || Text.trim(row).startsWith("|"));
  }

  /** Whether the text opens with a spreadsheet's line that names the delimiter, such as "sep=;". */
  static boolean namesDelimiter(String text) {
    return text.startsWith("sep=") && text.indexOf('\n') == 5;
  }

  /** The separator that sets the most results apart. */
  public static Layout.Separator separator(String text) {
    if (namesDelimiter(text)) {
      return Layout.Separator.NOTATION;
    }
    String sample = sample(text);
    Layout.Separator best = Layout.Separator.BLANKS;
    // Blanks would also part the cells of "| 1 | 0 |", so they must win by a wide margin.
    int most = merit(split(sample, best).finish()) / 3;
    for (Layout.Separator separator : DELIMITED) {
      int merit =
          sample.indexOf(delimiter(sample, separator)) < 0
              ? 0
              : merit(split(sample, separator).finish());
      if (merit > most) {
        best = separator;
        most = merit;
      }
    }
    return best;
  }

  private static char delimiter(String text, Layout.Separator separator) {
    return switch (separator) {
      case COMMA -> ',';
      case SEMICOLON -> ';';
      case TAB -> '\t';
      case BAR -> '|';
      case BLANKS, ALIGNED, CHARACTERS -> ' ';
      case NOTATION -> namesDelimiter(text) ? text.charAt(4) : ' ';
    };
  }

  /** The starts of the first lines: short enough that no delimiter can make a row too long. */
  private static String sample(String text) {
    StringBuilder sample = new StringBuilder();
    for (int at = 0; at < text.length() && sample.length() < 20_000; at = lineEnd(text, at) + 1) {
      sample.append(text.substring(at, Math.min(lineEnd(text, at), at + 1000))).append('\n');
    }
    return sample.toString();
  }

  /**
   * Results count for much, and rows of several cells for a little, which settles lists of names.
   */
  private static int merit(Table table) {
    int merit = 0;
    for (int row = 0; row < table.rows(); row++) {
      merit += table.width(row) > 1 ? 2 + 2 * Rows.longestRun(table, row) : 0;
    }
    return merit;
  }

  public static Job<Table> split(String whole, Layout.Separator separator) {
    String text = namesDelimiter(whole) ? whole.substring(5) : whole;
    char delimiter = delimiter(whole, separator);
    DelimitedText splitter =
        new DelimitedText(text, delimiter == ' ' ? Layout.Separator.BLANKS : separator, delimiter);
    return Job.scan(text.length(), 1, splitter::addRow, () -> splitter.table);
  }

  /** Adds the row that starts at a place, and returns where the next one starts. */
  private int addRow(int from) {
    int end = lineEnd(text, from);
    int firstLine = line++;
    String between = String.valueOf(delimiter);
    boolean opensWithBar = framed && Text.trim(text.substring(from, end)).startsWith("|");
    int first = opensWithBar ? text.indexOf('|', from) + 1 : from;
    for (int at = table.spaced && addPacked(table, text, from, end) ? end : first; at < end; ) {
      at = table.addDigits(text, at, end, between);
      int start = at;
      while (start < end && text.charAt(start) != delimiter && Text.isSpace(text.charAt(start))) {
        start++;
      }
      int close =
          start < end && text.charAt(start) == '"' ? closingQuote(text, start, delimiter) : -1;
      at = close < 0 ? start : close;
      if (close > end) {
        line += Text.split(text.substring(start, close), '\n').size() - 1;
        end = lineEnd(text, close);
      }
      while (at < end
          && (table.spaced ? !Text.isSpace(text.charAt(at)) : text.charAt(at) != delimiter)) {
        at++;
      }
      if (close >= 0) {
        table.addLiteral(
            unguarded(text.substring(start + 1, close).replace("\"\"", "\"").replace('\n', ' ')));
      } else if (at == start + 1) {
        table.add(text.charAt(start));
      } else if (at > start && text.charAt(start) == '\'') {
        table.addLiteral(unguarded(text.substring(start, at)));
      } else if (at > start || !table.spaced) {
        table.add(text.substring(start, at));
      }
      // A bar at the end of a line closes the row, where a comma would open an empty cell.
      if (++at == end && !table.spaced && delimiter != '|') {
        table.add("");
      }
    }
    table.endRow(firstLine);
    return end + 1;
  }

  static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** Reads a line such as "01101" as one cell a character. */
  private static boolean addPacked(Table table, String text, int from, int to) {
    String row = Text.trim(text.substring(from, to));
    if (!Text.madeOf(row, "01")
        && !(Text.madeOf(row, "01xX*-.+=½WLD") && row.length() > 2 && !Text.madeOf(row, "-=+"))) {
      return false;
    }
    for (int i = 0; i < row.length(); i++) {
      table.add(row.charAt(i));
    }
    return true;
  }

  /** Where the quoted cell that opens here ends; −1 if the symbol is just part of the text. */
  private static int closingQuote(String text, int open, char delimiter) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"", close + 1)) {
      close = text.indexOf('"', close + 2);
    }
    char next = close < 0 || close + 1 == text.length() ? '\n' : text.charAt(close + 1);
    return next == delimiter || Text.isSpace(next) ? close : -1;
  }

  /** The name with an apostrophe before anything that a spreadsheet would run as a formula. */
  public static String guarded(String name) {
    return looksLikeFormula(name) ? "'" + name : name;
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  private static boolean looksLikeFormula(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
  }
}

package tournamentlab.library.format;

import tournamentlab.library.support.Job;
import tournamentlab.library.support.Text;

/** Splits CSV, tab-separated, Markdown and blank-separated text into a table. */
final class DelimitedText {
  private static final String DELIMITERS = "\t|;,";

  private final String text;
  private final char delimiter;
  private final Table table;
  private int line = 1;

  private DelimitedText(String text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
    this.table = new Table(delimiter == ' ');
  }

  static Job<Table> split(String text) {
    if (text.startsWith("sep=") && text.indexOf('\n') == 5) {
      return split(text.substring(5), text.charAt(4));
    }
    // The right delimiter is the one that sets the most results apart. Blanks would also part the
    // cells of "| 1 | 0 |", so they must win by a wide margin.
    String sample = sample(text);
    char best = ' ';
    int most = merit(split(sample, ' ').finish()) / 3;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      char delimiter = DELIMITERS.charAt(i);
      int merit = sample.indexOf(delimiter) < 0 ? 0 : merit(split(sample, delimiter).finish());
      if (merit > most) {
        best = delimiter;
        most = merit;
      }
    }
    return split(text, best);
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
      merit += table.width(row) > 1 ? 2 + 2 * table.longestRun(row) : 0;
    }
    return merit;
  }

  static Job<Table> split(String text, char delimiter) {
    DelimitedText splitter = new DelimitedText(text, delimiter);
    return Job.scan(text.length(), 1, splitter::addRow, () -> splitter.table);
  }

  /** Adds the row that starts at a place, and returns where the next one starts. */
  private int addRow(int from) {
    int end = lineEnd(text, from);
    int firstLine = line++;
    for (int at = table.spaced && addPacked(table, text, from, end) ? end : from; at < end; ) {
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

  /** Where the quoted cell that opens here ends; −1 if the mark is just part of the text. */
  private static int closingQuote(String text, int open, char delimiter) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"", close + 1)) {
      close = text.indexOf('"', close + 2);
    }
    char next = close < 0 || close + 1 == text.length() ? '\n' : text.charAt(close + 1);
    return next == delimiter || Text.isSpace(next) ? close : -1;
  }

  /** The name with an apostrophe before anything that a spreadsheet would run as a formula. */
  static String guarded(String name) {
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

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

  /**
   * Whether the rows open with a bar, as Markdown's do. That first bar is only a frame, so there is
   * no empty cell before it.
   */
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

  /**
   * Guesses the text's separator, by trying each one on the first lines and taking the one that
   * splits off the most results as cells of their own.
   */
  public static Layout.Separator separator(String text) {
    if (namesDelimiter(text)) {
      return Layout.Separator.NOTATION;
    }
    String sample = sample(text);
    Layout.Separator best = Layout.Separator.BLANKS;
    // Splitting at blanks would also separate the results in "| 1 | 0 |". So blanks are chosen only
    // if they do about three times as well as any delimiter.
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

  /**
   * A sample of the text: its first lines, each cut short so that no choice of delimiter can give a
   * row more cells than a table allows.
   */
  private static String sample(String text) {
    StringBuilder sample = new StringBuilder();
    for (int at = 0; at < text.length() && sample.length() < 20_000; at = lineEnd(text, at) + 1) {
      sample.append(text.substring(at, Math.min(lineEnd(text, at), at + 1000))).append('\n');
    }
    return sample.toString();
  }

  /**
   * Rates how well a separator has split the text; higher is better. Long runs of results count the
   * most. Each row of several cells also counts a little, which decides the matter for a list that
   * has only names.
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

  /**
   * Reads a line such as "01101" with each character as a cell. If the line is not of that form,
   * adds nothing and returns false.
   */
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

  /**
   * The place of the quotation mark that closes the cell opened at {@code open}; −1 if the opening
   * quotation mark is just part of the text.
   */
  private static int closingQuote(String text, int open, char delimiter) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"", close + 1)) {
      close = text.indexOf('"', close + 2);
    }
    char next = close < 0 || close + 1 == text.length() ? '\n' : text.charAt(close + 1);
    return next == delimiter || Text.isSpace(next) ? close : -1;
  }

  /**
   * The name, with an apostrophe put before it if a spreadsheet would otherwise run it as a
   * formula, as it would "=1+1".
   */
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

package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** Splits what programs print into a table: nested brackets, R's matrices, and lists of arrows. */
final class Printouts {
  private static final String OPENERS = "[{(";
  private static final String CLOSERS = "]})";

  private Printouts() {}

  /** A matrix or list of pairs from numpy, MATLAB, Mathematica, Sage or Python; otherwise null. */
  static @Nullable Table brackets(String whole) {
    String text = Text.trim(whole);
    int first = 0;
    while (first < Math.min(text.length(), 201) && OPENERS.indexOf(text.charAt(first)) < 0) {
      first++;
    }
    // Before the bracket there may be a title line and "T = array", but no cells.
    String before = text.substring(0, first);
    if (first == text.length()
        || first > 200
        || before.contains(",")
        || before.contains(";")
        || before.contains("\t")
        || before.contains("|")
        || before.contains("\"")
        || Text.split(before, '\n').size() > 3) {
      return null;
    }
    String code = withoutComments(whole.substring(whole.indexOf(text.charAt(first))));
    int last = code.length() - 1;
    while (last > 0 && (Text.isSpace(code.charAt(last)) || ";.,".indexOf(code.charAt(last)) >= 0)) {
      last--;
    }
    if (CLOSERS.indexOf(code.charAt(last)) < 0) {
      return null;
    }
    int line = Text.split(whole.substring(0, whole.indexOf(text.charAt(first))), '\n').size();
    Table table = innermostGroups(code, line);
    return table.rows() > 0 && (table.width(0) == 2 || 2 * table.longestRun(0) > table.width(0))
        ? table
        : null;
  }

  private static String withoutComments(String code) {
    StringBuilder kept = new StringBuilder();
    boolean comment = false;
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      comment =
          c != '\n'
              && (comment
                  || ((c == '%' || c == '#') && " \t\n;]".indexOf(code.charAt(i - 1)) >= 0));
      if (!comment) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  /** Each innermost group is a row. A lone group has its rows parted by semicolons or line ends. */
  private static Table innermostGroups(String code, int firstLine) {
    IntList groups = new IntList();
    for (int at = 0, open = -1; at < code.length(); at++) {
      char c = code.charAt(at);
      if (c == '"' || c == '\'') {
        at = Math.max(at, code.indexOf(c, at + 1));
      } else if (OPENERS.indexOf(c) >= 0) {
        open = at;
      } else if (CLOSERS.indexOf(c) >= 0 && open >= 0) {
        groups.add(open + 1);
        groups.add(at);
        open = -1;
      }
    }
    Table table = new Table(true);
    int line = firstLine;
    for (int group = 0, at = 0; group < groups.size(); group += 2) {
      for (; at < groups.get(group); at++) {
        line += code.charAt(at) == '\n' ? 1 : 0;
      }
      int end = groups.get(group + 1);
      for (int start = at; at <= end; at++) {
        char c = code.charAt(at);
        int close = at == start && (c == '"' || c == '\'') ? code.indexOf(c, at + 1) : -1;
        if (close > 0 && close < end) {
          table.add(code.substring(at + 1, close));
          at = close;
          start = at + 1;
        } else if (at == end || c == ',' || c == ';' || Text.isSpace(c)) {
          if (at == start + 1) {
            table.add(code.charAt(start));
          } else if (at > start) {
            table.add(unabridged(code.substring(start, at)));
          }
          if (at == end || c == ';' || (c == '\n' && groups.size() == 2)) {
            table.endRow(line);
          }
          line += c == '\n' ? 1 : 0;
          start = at + 1;
        }
      }
    }
    return table;
  }

  private static String unabridged(String cell) {
    if (cell.equals("...")) {
      throw new IllegalArgumentException(
          "This printout leaves entries out, where it has \"...\". Print the matrix in full.");
    }
    return cell;
  }

  /** R's printout of a matrix without names, which wraps wide ones into bands; otherwise null. */
  static @Nullable Table rMatrix(String text) {
    if (!text.contains("[1,]") || !text.contains("[,1]")) {
      return null;
    }
    Table bands = DelimitedText.split(text, ' ');
    List<IntList> pieces = new ArrayList<>();
    for (int row = 0; row < bands.rows(); row++) {
      String label = bands.text(row, 0);
      double place =
          label.startsWith("[") && label.endsWith(",]")
              ? Text.number(label.substring(1, label.length() - 2))
              : 0;
      if (place == pieces.size() + 1) {
        pieces.add(new IntList());
      }
      if (place >= 1 && place <= pieces.size()) {
        pieces.get((int) place - 1).add(row);
      }
    }
    Table table = new Table(true);
    for (IntList rows : pieces) {
      for (int row : rows.toArray()) {
        for (int column = 1; column < bands.width(row); column++) {
          table.add(bands.text(row, column));
        }
      }
      table.endRow(bands.line(rows.get(0)));
    }
    return table;
  }

  /** Results written "a -> b" or "a beats b", parted by line ends or commas; otherwise null. */
  static @Nullable Table arrows(String whole) {
    String text = Text.trim(whole);
    if (text.startsWith(",")) {
      // The empty corner of a table, whose names may have arrows in them.
      return null;
    }
    if (text.length() > 1 && OPENERS.indexOf(text.charAt(0)) >= 0) {
      text = text.substring(1, text.length() - 1);
    }
    Table table = new Table(false);
    for (int at = 0, start = 0, line = 1; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '\n' || c == ',' || c == ';') {
        String result = Text.trim(text.substring(start, at));
        if (!result.isEmpty() && !addArrow(table, result)) {
          if (table.rows() < 2) {
            return null;
          }
          throw new IllegalArgumentException(
              "Line " + line + " has " + Words.quote(result) + " where a result is needed.");
        }
        table.endRow(line);
        line += c == '\n' ? 1 : 0;
        start = at + 1;
      }
    }
    return table.rows() > 0 ? table : null;
  }

  private static boolean addArrow(Table table, String result) {
    for (String arrow : new String[] {"->", "→", " beats ", " beat ", " > "}) {
      int at = result.indexOf(arrow);
      if (at > 0 && !result.contains("\t") && !result.startsWith("\"")) {
        table.add(result.substring(0, at));
        table.add(result.substring(at + arrow.length()));
        return true;
      }
    }
    return false;
  }
}

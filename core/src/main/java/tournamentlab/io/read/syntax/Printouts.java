package tournamentlab.io.read.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.IntList;
import tournamentlab.support.Job;
import tournamentlab.support.Text;

/** Splits what programs print into a table: nested brackets, and R's matrices. */
public final class Printouts {
  private Printouts() {}

  private static boolean opens(char c) {
    return c == '[' || c == '{' || c == '(';
  }

  private static boolean closes(char c) {
    return c == ']' || c == '}' || c == ')';
  }

  /**
   * Splits a matrix or a list of pairs in brackets, as numpy, MATLAB, Mathematica, Sage or Python
   * write it. Returns null if the text is not of that form.
   */
  public static @Nullable Job<Table> brackets(String whole) {
    String text = Text.trim(whole);
    int first = Text.indexOfAny(text.substring(0, Math.min(text.length(), 201)), "[{(");
    // Before the bracket there may be a title line and "T = array", but no cells.
    String before = text.substring(0, first);
    if (first == text.length()
        || first > 200
        || Text.indexOfAny(before, ",;\t|\"") < first
        || Text.split(before, '\n').size() > 3) {
      return null;
    }
    String code = withoutComments(whole.substring(whole.indexOf(text.charAt(first))));
    int line = Text.lineOf(whole, whole.indexOf(text.charAt(first)));
    int end = endOfGroups(code);
    if (end < 0 || code.substring(0, end).contains("->") || code.substring(0, end).contains("→")) {
      return null;
    }
    boolean rVector = before.endsWith("matrix") && code.startsWith("(c(");
    String groups = code.substring(0, end);
    // The first rows show whether these are cells at all.
    Table start = new Groups(groups, line, rVector).firstRows();
    if (start.rows() == 0
        || !(start.width(0) == 2 || 2 * Rows.longestRun(start, 0) > start.width(0))
        || (start.rows() == 1 && start.width(0) <= 2 && end < Text.trim(code).length())) {
      return null;
    }
    int rest = end;
    while (rest < code.length()
        && (Text.isSpace(code.charAt(rest)) || ";.,".indexOf(code.charAt(rest)) >= 0)) {
      rest++;
    }
    if (rest < code.length()) {
      throw new IllegalArgumentException(
          "Text follows the matrix, from line "
              + (line + Text.lineOf(code, rest) - 1)
              + " on, and may change it. Give the matrix alone.");
    }
    String call =
        Headings.letters(
            before.substring(Math.max(before.lastIndexOf('='), before.lastIndexOf('-')) + 1));
    if (call.endsWith("cbind")
        || call.endsWith("transpose")
        || (call.equals("t") && code.startsWith("(") && !before.endsWith(" "))) {
      throw new IllegalArgumentException(
          "This code transposes the matrix. Print the result, and paste that.");
    }
    return new Groups(groups, line, rVector)
        .read()
        .map(
            table ->
                rVector
                    ? rFilled(table, String.join("", Text.words(code)).contains("byrow=T"))
                    : table);
  }

  /**
   * The place after the last of the bracketed groups that open the code; −1 if one is never closed.
   */
  private static int endOfGroups(String code) {
    int end = -1;
    for (int at = 0, depth = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      if (opens(c)) {
        depth++;
      } else if (closes(c) && depth > 0) {
        end = --depth == 0 ? at + 1 : end;
      } else if (depth == 0 && !Text.isSpace(c) && c != ',' && c != ';') {
        break;
      } else if (c == '"' || c == '\'') {
        at = Math.max(at, code.indexOf(c, at + 1));
      }
    }
    return end;
  }

  /**
   * Arranges the entries of R's matrix(c(…)) as a square. R fills the matrix column by column,
   * unless it is given byrow=TRUE.
   */
  private static Table rFilled(Table vector, boolean byRow) {
    int n = (int) Math.sqrt(vector.width(0));
    if (n * n != vector.width(0)) {
      throw new IllegalArgumentException(
          "R's matrix has " + vector.width(0) + " entries, and that many cannot fill a square.");
    }
    Table table = new Table(Layout.Separator.NOTATION);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        table.add(vector.text(0, byRow ? i * n + j : j * n + i));
      }
      table.endRow(vector.line(0));
    }
    return table;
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

  /**
   * Splits bracketed text into rows. Each innermost pair of brackets is a row, as in [[0,1],[0,0]].
   * If there is only one pair, as in [0 1; 0 0], semicolons or line ends separate the rows.
   */
  private static final class Groups {
    private final String code;
    private final boolean oneRow;

    /** Where each innermost group starts and ends, in turn. */
    private final IntList bounds = new IntList();

    private final Table table = new Table(Layout.Separator.NOTATION);
    private int group;
    private int line;

    /** Where the cell that is being read starts. */
    private int start;

    Groups(String code, int firstLine, boolean oneRow) {
      this.code = code;
      this.line = firstLine;
      this.oneRow = oneRow;
      for (int at = 0, open = -1; at < code.length(); at++) {
        char c = code.charAt(at);
        if (c == '"' || c == '\'') {
          at = Math.max(at, code.indexOf(c, at + 1));
        } else if (opens(c)) {
          open = at;
        } else if (closes(c) && open >= 0) {
          bounds.add(open + 1);
          bounds.add(at);
          open = -1;
        }
      }
    }

    Job<Table> read() {
      return Job.scan(code.length(), 1, this::step, () -> table);
    }

    Table firstRows() {
      for (int at = 0; at < code.length() && table.rows() < 2; ) {
        at = step(at);
      }
      return table;
    }

    /** Takes in the character at a place, or a quoted cell, and returns the place after it. */
    private int step(int at) {
      char c = code.charAt(at);
      if (group == bounds.size() || at < bounds.get(group)) {
        start = at + 1;
      } else {
        int end = bounds.get(group + 1);
        int close = at == start && (c == '"' || c == '\'') ? code.indexOf(c, at + 1) : -1;
        if (close > 0 && close < end) {
          table.add(code.substring(at + 1, close));
          start = close + 1;
          return start;
        }
        if (at == end || c == ',' || c == ';' || Text.isSpace(c)) {
          endCell(at, at == end || c == ';' || (c == '\n' && bounds.size() == 2 && !oneRow));
        }
        group += at == end ? 2 : 0;
      }
      line += c == '\n' ? 1 : 0;
      return at + 1;
    }

    private void endCell(int at, boolean endsRow) {
      if (at == start + 1) {
        table.add(code.charAt(start));
      } else if (at > start) {
        table.add(unabridged(code.substring(start, at)));
      }
      if (endsRow) {
        table.endRow(line);
      }
      start = at + 1;
    }
  }

  private static String unabridged(String cell) {
    if (cell.equals("...")) {
      throw new IllegalArgumentException(
          "This printout leaves entries out, where it has \"...\". Print the matrix in full.");
    }
    return cell;
  }

  /**
   * Splits R's printout of a matrix without names; returns null if the text is not such a printout.
   * R prints a wide matrix as several bands of columns, one below the other, and these are joined
   * again here.
   */
  public static @Nullable Table rMatrix(String text) {
    if (!text.contains("[1,]") || !text.contains("[,1]")) {
      return null;
    }
    Table bands = DelimitedText.split(text, Layout.Separator.BLANKS).finish();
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
    Table table = new Table(Layout.Separator.NOTATION);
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
}

package tournamentlab.io.read.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Matching;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Job;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Finds the matrices in LaTeX, each with any labels that stand beside or above it as arrays of
 * their own.
 */
public final class LatexMatrices {
  private static final String BORDERED = "bordermatrix";
  private static final int LONGEST_LABELS = 50_000;

  /** Where the body of an array lies in the text. */
  private record Body(int start, int end) {}

  private LatexMatrices() {}

  /**
   * A way to read each array, matrix or tabular, or bare rows with ampersands. An array of labels
   * has the same entry as the matrix that follows it.
   */
  public static List<Supplier<Job<Table>>> in(String text) {
    List<Supplier<Job<Table>>> arrays = new ArrayList<>();
    List<Body> bodies = bodies(text);
    List<Table> labels = new ArrayList<>();
    for (int at = 0; at < bodies.size(); at++) {
      Body body = bodies.get(at);
      Table own = at + 1 < bodies.size() && labels.size() < 2 ? labelsIn(text, body) : null;
      if (own != null) {
        labels.add(own);
      } else {
        List<Table> given = List.copyOf(labels);
        Supplier<Job<Table>> matrix =
            () ->
                Latex.cells(text, body.start(), body.end())
                    .map(cells -> given.isEmpty() ? cells : labelled(cells, given));
        arrays.addAll(Collections.nCopies(given.size() + 1, matrix));
        labels.clear();
      }
    }
    return arrays;
  }

  private static List<Body> bodies(String text) {
    List<Body> bodies = new ArrayList<>();
    for (int start = bodyStart(text, 0); start >= 0; ) {
      int found = text.indexOf("\\end{", start);
      int end = found < 0 ? text.length() : found;
      int next = bodyStart(text, start);
      // An array that holds another only sets the matrix and its labels side by side.
      if (next < 0 || next > end) {
        bodies.add(new Body(start, end));
      }
      start = next;
    }
    for (int at = text.indexOf(BORDERED); at >= 0; at = text.indexOf(BORDERED, at + 1)) {
      int open = text.indexOf('{', at);
      if (open > 0 && Text.trim(text.substring(at + BORDERED.length(), open)).isEmpty()) {
        bodies.add(new Body(open + 1, Latex.afterArgument(text, open, text.length()) - 1));
      }
    }
    String firstLine = text.substring(0, DelimitedText.lineEnd(text, 0));
    if (bodies.isEmpty()
        && firstLine.contains("&")
        && firstLine.contains("\\\\")
        && Text.isDigit(firstLine.charAt(0))) {
      bodies.add(new Body(0, text.length()));
    }
    return bodies;
  }

  private static int bodyStart(String text, int from) {
    for (int at = text.indexOf("\\begin{", from); at >= 0; at = text.indexOf("\\begin{", at + 1)) {
      String head = text.substring(at, Math.min(text.length(), at + 24));
      int close = head.indexOf('}');
      String name = close < 0 ? "" : head.substring(7, close);
      if (name.endsWith("matrix")) {
        return at + close + 1;
      }
      if (name.endsWith("array") ? !name.startsWith("eqn") : name.equals("tabular")) {
        return Latex.afterArgument(text, at + close + 1, text.length());
      }
    }
    return -1;
  }

  /**
   * The array if it is one row or one column of names, or of the numbers from 1; otherwise null.
   */
  private static @Nullable Table labelsIn(String text, Body body) {
    if (body.end() - body.start() > LONGEST_LABELS) {
      return null;
    }
    Table table = Latex.cells(text, body.start(), body.end()).finish();
    List<String> labels = table.rows() == 1 || table.widest() == 1 ? texts(table) : List.of();
    return labels.size() > 1
            && (labels.stream()
                    .allMatch(label -> Cell.of(label).couldBeName() || Cell.of(label).isBlank())
                || labels.equals(Matching.numbers(1, labels.size())))
        ? table
        : null;
  }

  private static List<String> texts(Table labels) {
    return IntStream.range(0, labels.rows())
        .boxed()
        .flatMap(row -> labels.texts(row).stream())
        .filter(label -> !label.isEmpty())
        .toList();
  }

  /**
   * The matrix with a row of headings and a column of names. Labels that are given on one side
   * serve for both.
   */
  private static Table labelled(Table cells, List<Table> labels) {
    List<String> above =
        texts(labels.stream().filter(each -> each.rows() == 1).findFirst().orElse(labels.get(0)));
    List<String> beside =
        texts(labels.stream().filter(each -> each.rows() > 1).findFirst().orElse(labels.get(0)));
    if (beside.size() != cells.rows() || above.size() != cells.rows()) {
      throw new IllegalArgumentException(
          "The matrix has "
              + Words.count(cells.rows(), "row")
              + ", but "
              + (beside.size() != cells.rows() ? beside : above).size()
              + " labels stand by it.");
    }
    Table table = new Table(Layout.Separator.NOTATION);
    table.add("");
    above.forEach(table::addLiteral);
    table.endRow(labels.get(0).line(0));
    for (int row = 0; row < cells.rows(); row++) {
      table.addLiteral(beside.get(row));
      cells.texts(row).forEach(table::add);
      table.endRow(cells.line(row));
    }
    return table;
  }
}

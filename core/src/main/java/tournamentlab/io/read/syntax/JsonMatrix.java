package tournamentlab.io.read.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.read.results.CellGrid;
import tournamentlab.io.read.results.Results;
import tournamentlab.io.read.table.Cell;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;

/** Reads a matrix that is given as a JSON list of rows. */
public final class JsonMatrix {
  private JsonMatrix() {}

  /** The results in a list of rows, each a list of cells or a word of 0s and 1s. */
  public static Job<Results> results(
      @Nullable Object value, String member, @Nullable Object names) {
    List<?> rows = Json.list(value, member);
    Results results = new Results(new CellGrid(rows.size()), JsonForms.names(names, rows.size()));
    return Job.forEach(
        rows.size(),
        rows.size(),
        i -> readRow(rows.get(i), i, results.cells, member),
        () -> results);
  }

  private static void readRow(@Nullable Object row, int i, CellGrid cells, String member) {
    if (row instanceof String word) {
      Limits.checkRow(i, word.length(), cells.n);
      for (int j = 0; j < cells.n; j++) {
        if (word.charAt(j) != '0' && word.charAt(j) != '1') {
          throw Limits.notZeroOrOne(i, j);
        }
        cells.set(i, j, word.charAt(j) == '1' ? Cell.WIN : Cell.LOSS);
      }
      return;
    }
    List<?> items = Json.list(row, member);
    Limits.checkRow(i, items.size(), cells.n);
    for (int j = 0; j < cells.n; j++) {
      Cell cell = cell(items.get(j), member);
      if (cell.isText()) {
        throw Limits.notZeroOrOne(i, j);
      }
      cells.set(i, j, cell);
    }
  }

  /**
   * The cell for a JSON value. A whole JSON number is always taken as a number, whereas the string
   * "10" may also be read as two games, a win and a loss.
   */
  private static Cell cell(@Nullable Object value, String member) {
    return value instanceof Integer number
        ? Cell.number(number)
        : Cell.of(Json.item(value, member));
  }

  /**
   * Reads a JSON list of rows as a matrix, with no particular family required. Throws if a pair is
   * undecided or its cells contradict each other. {@code member} is the name of the JSON member,
   * for messages.
   */
  public static Matrix read(@Nullable Object value, String member) {
    return results(value, member, null)
        .then(results -> results.judge(false))
        .finish()
        .reading(null, List.of())
        .matrix();
  }
}

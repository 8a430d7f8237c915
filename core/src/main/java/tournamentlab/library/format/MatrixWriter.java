package tournamentlab.library.format;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;

/** Writes a matrix as data. {@link MatrixReader} reads each of these forms back. */
public final class MatrixWriter {
  private MatrixWriter() {}

  /** Rows of 0s and 1s; with names, a tab-separated table. */
  public static String text(Matrix matrix, Names names) {
    return delimited(matrix, names, names.given() ? '\t' : ' ');
  }

  public static String csv(Matrix matrix, Names names) {
    return delimited(matrix, names, ',');
  }

  public static String json(Matrix matrix, @Nullable Family family, Names names) {
    Map<String, Object> object = JsonForms.document("tournament-lab/matrix", family, names);
    object.put("scores", Ints.asList(matrix.scores()));
    object.put("matrix", JsonForms.rows(matrix));
    return Json.write(object);
  }

  public static String latex(Matrix matrix, Names names) {
    return Latex.write(matrix, names);
  }

  public static String dot(Matrix matrix, Names names) {
    return Dot.write(matrix, names);
  }

  private static String delimited(Matrix matrix, Names names, char delimiter) {
    int n = matrix.order();
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < n && names.given(); j++) {
      text.append(delimiter).append(cell(names.label(j))).append(j == n - 1 ? "\n" : "");
    }
    for (int i = 0; i < n; i++) {
      if (names.given()) {
        text.append(cell(names.label(i))).append(delimiter);
      }
      for (int j = 0; j < n; j++) {
        text.append(matrix.get(i, j) ? '1' : '0').append(j == n - 1 ? '\n' : delimiter);
      }
    }
    return text.toString();
  }

  /** Quoted wherever any spreadsheet's delimiter could split it, and so set a formula free. */
  private static String cell(String name) {
    String guarded = DelimitedText.guarded(Text.trim(Text.escape(name, "")));
    for (char splitter : "\",;|".toCharArray()) {
      if (guarded.indexOf(splitter) >= 0) {
        return "\"" + guarded.replace("\"", "\"\"") + "\"";
      }
    }
    return guarded;
  }
}

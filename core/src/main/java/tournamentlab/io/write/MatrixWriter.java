package tournamentlab.io.write;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.read.syntax.DelimitedText;
import tournamentlab.io.read.syntax.DotLabels;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** Writes a matrix as data. Each of these forms can be read back. */
public final class MatrixWriter {

  private MatrixWriter() {}

  /**
   * The corner cell above these names. It is empty, unless a name is blank or none of the names is
   * ordinary text (they may all be numbers, for example). Then it is "Name", so that the column is
   * still read back as names.
   */
  static String corner(Names names) {
    List<String> list = names.list();
    return list != null
            && (list.stream().noneMatch(name -> Cell.of(name).isText())
                || list.stream().anyMatch(name -> Text.trim(name).isEmpty()))
        ? Headings.NAMES_CORNER
        : "";
  }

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

  public static String dot(Matrix matrix, Names names) {
    StringBuilder dot = new StringBuilder("digraph tournament {\n  layout=circo;\n");
    for (int i = 0; i < matrix.order(); i++) {
      String label = DotLabels.escape(names.label(i));
      dot.append("  ")
          .append(i + 1)
          .append(names.given() ? " [label=\"" + label + "\"];\n" : ";\n");
    }
    // A large tournament gets one statement for each player, as in 1 -> {2 3}, rather than one for
    // each game. That keeps even the largest matrix under the size limit for reading a file.
    boolean grouped = matrix.order() > 100;
    for (int i = 0; i < matrix.order(); i++) {
      int winner = i;
      int[] beaten = Ints.filter(Ints.range(matrix.order()), j -> matrix.get(winner, j));
      if (beaten.length > 0) {
        String tail = "  " + (i + 1) + " -> ";
        dot.append(tail)
            .append(grouped ? "{" : "")
            .append(Words.join(Ints.map(beaten, j -> j + 1), grouped ? " " : ";\n" + tail))
            .append(grouped ? "};\n" : ";\n");
      }
    }
    return dot.append("}\n").toString();
  }

  private static String delimited(Matrix matrix, Names names, char delimiter) {
    int n = matrix.order();
    StringBuilder text = new StringBuilder(corner(names));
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

  /**
   * A name as a cell for a spreadsheet, guarded so that it cannot run as a formula. The cell is
   * quoted if it holds a quotation mark or anything that some spreadsheet takes as a delimiter.
   * Otherwise a name such as "a;=1+1" could be split in two, and its second part would run as a
   * formula.
   */
  public static String cell(String name) {
    String guarded = DelimitedText.guarded(Text.trim(Text.escape(name, "")));
    return Text.indexOfAny(guarded, "\",;|") < guarded.length()
        ? "\"" + guarded.replace("\"", "\"\"") + "\""
        : guarded;
  }
}

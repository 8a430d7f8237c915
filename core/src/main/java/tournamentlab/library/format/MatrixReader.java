package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.result.Reading;

/**
 * Reads a tournament from text in any of the forms in docs/formats.md, in time linear in the text.
 */
public final class MatrixReader {
  private final List<String> notes;
  private final int choice;
  private int count = 1;

  private MatrixReader(List<String> notes, int choice) {
    this.notes = notes;
    this.choice = choice;
  }

  /**
   * Reads text. Throws, naming the line or the pair, rather than guess without a note.
   *
   * @param majority whether counts of wins go to the player with more
   * @param choice which tournament to read, from 0, if the text holds several
   */
  public static Reading read(String text, boolean majority, int choice) {
    return new MatrixReader(new ArrayList<>(), choice).reading(text, majority);
  }

  /** As for text, after decoding the bytes of a file. */
  public static Reading read(byte[] bytes, boolean majority, int choice) {
    List<String> notes = new ArrayList<>();
    return new MatrixReader(notes, choice).reading(Decoder.decode(bytes, notes), majority);
  }

  private Reading reading(String input, boolean majority) {
    Limits.checkFileSize(input.length());
    Results results = results(unwrapped(withPlainLineEnds(input)));
    if (choice < 0 || choice >= count) {
      throw noSuchChoice();
    }
    return new Reading(results.toMatrix(majority, notes), results.names.list(), notes, count);
  }

  /**
   * The text without what pasting brings along: a terminal's colours, code fences, opening
   * comments.
   */
  private static String unwrapped(String text) {
    String plain = text;
    if (text.contains("\u001b[")) {
      StringBuilder uncoloured = new StringBuilder();
      for (String piece : Text.split("m" + text, '\u001b')) {
        uncoloured.append(piece.substring(piece.indexOf('m') + 1));
      }
      plain = uncoloured.toString();
    }
    int start = 0;
    while (plain.startsWith("```", start)
        || plain.startsWith("// ", start)
        || plain.startsWith("\n", start)) {
      start = Math.min(plain.length(), DelimitedText.lineEnd(plain, start) + 1);
    }
    int fence = plain.indexOf("\n```", start);
    // The lines stay, so that messages give the right line numbers.
    String blankLines = "\n".repeat(Text.split(plain.substring(0, start), '\n').size() - 1);
    return blankLines + plain.substring(start, fence < 0 ? plain.length() : fence);
  }

  private static String withPlainLineEnds(String input) {
    String text = input.startsWith("\uFEFF") ? input.substring(1) : input;
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    return text.replace('\u2028', '\n').replace('\u0085', '\n');
  }

  /**
   * One line such as "011 001 000" or "0 1 1; 0 0 1; 0 0 0", as attributes hold it, a row a line.
   */
  private static String withRowsOnLines(String text) {
    String line = Text.trim(text);
    if (!Text.madeOf(line, "01 ,;/")) {
      return text;
    }
    for (char separator : ";/, ".toCharArray()) {
      int at = line.indexOf(separator);
      if (at > 1
          && (separator == ';' || separator == '/' || Text.madeOf(line.substring(0, at), "01"))) {
        return line.replace(separator, '\n');
      }
    }
    return text;
  }

  private Results results(String given) {
    String text = withRowsOnLines(given);
    if (Text.trim(text).isEmpty()) {
      throw new IllegalArgumentException(
          "There is nothing to read. Paste a matrix or choose a file.");
    }
    if (Json.isObject(text)) {
      Map<String, Object> object = Json.parseObject(text);
      JsonForms.checkVersion(object.get("version"));
      String member = object.get("from") != null ? "from" : "matrix";
      return JsonForms.results(object.get(member), member, object.get("names"));
    }

    Results results = Dot.read(text, notes);
    results = results == null ? oneALine(text) : results;
    if (results != null) {
      return results;
    }
    Table table = Latex.split(text, notes);
    Table arrows = table == null ? Printouts.arrows(text) : null;
    if (arrows != null) {
      return ResultList.pairs(arrows, 0, 0, notes);
    }
    table = table == null ? Printouts.rMatrix(text) : table;
    table = table == null ? Printouts.brackets(text) : table;
    table = table == null ? DelimitedText.split(chosenGraph(text)) : table;
    Square square = SquareFinder.byNames(table);
    results = square == null ? ResultList.read(table, notes) : null;
    return results != null
        ? results
        : CrossTable.read(square == null ? SquareFinder.byPosition(table) : square, notes);
  }

  /** The chosen line of a file with a tournament on each; null if it is no such file. */
  private @Nullable Results oneALine(String text) {
    List<String> firstLines = new ArrayList<>();
    String chosen = null;
    boolean digraph6 = false;
    int lines = 0;
    for (int start = 0; start < text.length(); ) {
      int end = DelimitedText.lineEnd(text, start);
      String line = Text.trim(text.substring(start, end));
      start = end + 1;
      // nauty's programs report on lines of their own, which are often captured too.
      if (line.isEmpty() || line.startsWith(">A") || line.startsWith(">Z")) {
        continue;
      }
      digraph6 = lines == 0 ? Nauty.isDigraph6(line) : digraph6;
      if (digraph6
          ? !Nauty.isDigraph6(line)
          : Nauty.triangleOrder(line) < 0
              || (lines > 0 && line.length() != firstLines.get(0).length())) {
        return null;
      }
      chosen = lines++ == choice ? line : chosen;
      if (lines <= 30) {
        firstLines.add(line);
      }
    }
    if (lines == 0
        || (!digraph6 && (lines == firstLines.get(0).length() || looksLikeRows(firstLines)))) {
      return null;
    }
    setCount(lines);
    if (chosen == null) {
      throw noSuchChoice();
    }
    if (!digraph6) {
      notes.add(
          "The digits were read as the upper triangle, row by row; a 1 is a win for the row's"
              + " player.");
    }
    return Results.of(digraph6 ? Nauty.readDigraph6(chosen) : Nauty.readTriangle(chosen));
  }

  /** Whether these lines of digits could be rows of a matrix that has a row too few or too many. */
  private static boolean looksLikeRows(List<String> lines) {
    int size = Math.min(lines.size(), lines.get(0).length());
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (lines.get(i).charAt(j) == lines.get(j).charAt(i)
            && i + j != lines.get(0).length() - 1) {
          return false;
        }
      }
    }
    return size > 1;
  }

  /**
   * The chosen part of showg's output, which heads each matrix "Graph 1, order 5."; other text
   * whole.
   */
  private String chosenGraph(String text) {
    String heading = "\nGraph ";
    IntList starts = new IntList();
    String padded = "\n" + text;
    for (int at = padded.indexOf(heading); at >= 0; at = padded.indexOf(heading, at + 1)) {
      if (padded.substring(at, Math.min(padded.length(), at + 24)).contains(", order ")) {
        starts.add(at);
      }
    }
    if (starts.size() == 0) {
      return text;
    }
    setCount(starts.size());
    if (choice < 0 || choice >= count) {
      throw noSuchChoice();
    }
    starts.add(text.length());
    return text.substring(DelimitedText.lineEnd(text, starts.get(choice)), starts.get(choice + 1));
  }

  private void setCount(int found) {
    count = found;
    if (count > 1) {
      notes.add(
          "The input holds "
              + Words.number(count)
              + " tournaments; this is the "
              + Words.ordinal(Math.max(0, choice) + 1)
              + ".");
    }
  }

  private IllegalArgumentException noSuchChoice() {
    return new IllegalArgumentException(
        "The input holds "
            + Words.count(count, "tournament")
            + "; choose from 1 to "
            + count
            + ".");
  }
}

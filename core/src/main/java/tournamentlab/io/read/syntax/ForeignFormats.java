package tournamentlab.io.read.syntax;

import java.util.List;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Recognises formats that users may bring but that the lab does not read. Each is refused with a
 * message that names the format and says what to do instead.
 */
public final class ForeignFormats {
  private static final String AS_LIST =
      "Export the edges as a CSV list with the columns source and target, or the graph as DOT.";
  private static final String AS_CELLS =
      "Select the table in your browser, copy it and paste the cells.";

  private static final String AS_COUNTS =
      "Count how many voters put each candidate above each other one, and read that table with the majority option.";

  private ForeignFormats() {}

  /**
   * Throws if the text is a ranking of three or more names, such as {@code A > B > C} or {@code A >
   * B = C}. A ranking cannot be read as a chain of games between neighbours, because it also says
   * that A is above C.
   */
  static void refuseBallot(String text) {
    if (Text.indexOfAny(text, "><≻≺") == text.length()
        || text.contains("->")
        || text.contains("<-")
        || (text.contains("<") && text.contains(">"))) {
      return;
    }
    String ranking = text;
    for (char sign : "<≻≺=~".toCharArray()) {
      ranking = ranking.replace(sign, '>');
    }
    List<String> ranked = Text.split(ranking, '>');
    if (ranked.size() > 2 && ranked.stream().noneMatch(name -> Text.trim(name).isEmpty())) {
      throw new IllegalArgumentException(
          Words.quote(text) + " is a ranked ballot, and ballots are not read. " + AS_COUNTS);
    }
  }

  /** Throws if the text is in one of the formats that are recognised but not read. */
  public static void refuse(String text) {
    String head = Text.trim(Text.fold(text.substring(0, Math.min(text.length(), 2000))));
    String lines = "\n" + head;
    String packed = String.join("", Text.words(head));
    check(
        lines.contains("\n[event \"") || lines.contains("\n[white \""),
        "PGN",
        "Export the games as a list with the columns White, Black and Result, or paste the cross table.");
    check(
        lines.contains("\n# data type:")
            || lines.contains("\n# number alternatives:")
            || lines.contains("\n# alternative name "),
        "A PrefLib file of ballots",
        AS_COUNTS);
    check(lines.contains("\n*vertices "), "Pajek's format", AS_LIST);
    check(head.contains("<graphml"), "GraphML", AS_LIST);
    check(head.contains("<gexf"), "GEXF", AS_LIST);
    check(packed.contains("graph[") && packed.contains("node[id"), "GML", AS_LIST);
    check(packed.startsWith("dln=") || packed.startsWith("dl,n="), "UCINET's DL format", AS_LIST);
    check(
        head.startsWith("%%matrixmarket"),
        "Matrix Market format",
        "Print the matrix in full, or save it as CSV.");
    check(
        head.startsWith("012 ") && lines.contains("\n0"),
        "FIDE's tournament report format",
        "Paste the cross table from your pairing program.");
    check(
        head.startsWith("igraph "),
        "igraph's printed summary",
        "Print the adjacency matrix, or write the graph as an edge list or as DOT.");
    check(lines.contains("\n{|"), "Wikitext", AS_CELLS);
    check(
        head.startsWith("<") && (head.contains("<table") || head.contains("<html")),
        "HTML",
        AS_CELLS);
    check(head.startsWith("<?xml") || head.startsWith("<svg"), "XML", "Save the results as CSV.");
    check(
        head.startsWith("{\\rtf"),
        "RTF",
        "Copy the table and paste the cells, or save it as plain text.");
    check(
        head.startsWith("\\begin{tikzpicture}"),
        "TikZ",
        "Use the LaTeX matrix of the tournament instead.");
    check(packed.startsWith("{\"") && packed.contains("\"nodes\":["), "Node-link JSON", AS_LIST);
    check(
        packed.startsWith("[{\""),
        "A JSON list of records",
        "Save the records as CSV, with a heading for each column.");
    check(
        head.startsWith(">>graph6<<") || head.startsWith(">>sparse6<<"),
        "An undirected graph in graph6 or sparse6",
        "A tournament needs digraph6, as gentourng -z writes it.");
    String firstLine =
        Text.trim(
            Text.split(Text.trim(text.substring(0, Math.min(text.length(), 2000))), '\n').get(0));
    check(
        firstLine.startsWith("+") && Nauty.isDigraph6(firstLine.substring(1)),
        "GAP's old form of digraph6, which starts with +,",
        "Write it again with a current Digraphs package, whose lines start with &.");
  }

  private static void check(boolean found, String format, String advice) {
    if (found) {
      throw new IllegalArgumentException(format + " is not read. " + advice);
    }
  }
}

package tournamentlab.io.read.syntax;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.read.results.ResultList;
import tournamentlab.io.read.results.Results;
import tournamentlab.support.FixedList;
import tournamentlab.support.IntList;
import tournamentlab.support.Job;
import tournamentlab.support.Text;

/**
 * Reads the output of nauty's programs, which may hold one tournament or many: either one on each
 * line, or in the longer forms that showg prints.
 */
public final class NautyPrintouts {
  private NautyPrintouts() {}

  /**
   * A way to read each line, if the text has one tournament on each line, in digraph6 or as an
   * upper triangle; otherwise an empty list.
   */
  public static List<Supplier<Job<Results>>> oneALine(String text) {
    IntList starts = new IntList();
    int width = 0;
    boolean digraph6 = false;
    for (int start = 0; start < text.length(); start = DelimitedText.lineEnd(text, start) + 1) {
      String line = lineAt(text, start);
      // nauty's programs print status lines that start with >A or >Z, and these are often saved
      // along with the tournaments.
      if (line.isEmpty() || line.startsWith(">A") || line.startsWith(">Z")) {
        continue;
      }
      digraph6 = starts.size() == 0 ? Nauty.isDigraph6(line) : digraph6;
      if (digraph6
          ? !Nauty.isDigraph6(line)
          : Nauty.triangleOrder(line) < 0 || (starts.size() > 0 && line.length() != width)) {
        return List.of();
      }
      starts.add(start);
      width = line.length();
    }
    if (starts.size() == 0 || (!digraph6 && starts.size() == width)) {
      return List.of();
    }
    boolean packed = digraph6;
    return FixedList.computed(
        starts.size(),
        at ->
            () -> {
              String line = lineAt(text, starts.get(at));
              return packed
                  ? Results.of(Nauty.readDigraph6(line))
                  : Results.of(Nauty.readTriangle(line))
                      .map(
                          results ->
                              results.noting(
                                  "The digits were read as the upper triangle, row by row; a 1 is a win for the row's player."));
            });
  }

  private static String lineAt(String text, int start) {
    return Text.trim(text.substring(start, DelimitedText.lineEnd(text, start)));
  }

  /**
   * Checks whether these lines of 0s and 1s could be the rows of one matrix that has too few or too
   * many rows. Returns the length of the lines if they could, and otherwise 0.
   */
  public static int widthAsRows(String text) {
    List<String> lines = Text.words(text.substring(0, Math.min(text.length(), 100_000)));
    int width = lines.get(0).length();
    int size =
        (int)
            lines.stream()
                .limit(Math.min(30, width))
                .takeWhile(line -> line.length() == width && Text.madeOf(line, "01"))
                .count();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (lines.get(i).charAt(j) == lines.get(j).charAt(i) && i + j != width - 1) {
          return 0;
        }
      }
    }
    return size > 1 ? width : 0;
  }

  /**
   * What follows each of showg's headings, "Graph 1, order 5." or "!Graph 1."; empty if there is
   * none.
   */
  public static List<String> graphs(String text) {
    IntList starts = new IntList();
    for (int at = text.indexOf("Graph "); at >= 0; at = text.indexOf("Graph ", at + 1)) {
      int start = at > 0 && text.charAt(at - 1) == '!' ? at - 1 : at;
      String line = start == 0 || text.charAt(start - 1) == '\n' ? lineAt(text, start) : "";
      if (line.endsWith(".") && (start < at || line.contains(", order "))) {
        starts.add(start);
      }
    }
    starts.add(text.length());
    return FixedList.computed(
        starts.size() - 1,
        at -> text.substring(DelimitedText.lineEnd(text, starts.get(at)), starts.get(at + 1)));
  }

  /**
   * Whether showg has printed an upper triangle, in which each line is one digit shorter than the
   * last.
   */
  public static boolean isTriangle(String text) {
    List<String> lines = Text.madeOf(text, "01 \n") ? Text.split(Text.trim(text), '\n') : List.of();
    return lines.size() > 1
        && IntStream.range(0, lines.size())
            .allMatch(
                at ->
                    Text.trim(lines.get(at)).length() == lines.size() - at
                        && !Text.trim(lines.get(at)).contains(" "));
  }

  /**
   * Reads lists of neighbours, in which "0 : 1 2;" means that player 0 beats players 1 and 2. The
   * lists may be wrapped as for nauty's dreadnaut, with a first line such as "n=3" and a closing
   * "$$". Returns null if the text is not of this form.
   */
  public static @Nullable Job<Results> neighbours(String whole) {
    String text = Text.trim(whole);
    text = text.startsWith("n=") ? text.substring(DelimitedText.lineEnd(text, 0)) : text;
    text = Text.trim(text.endsWith("$$") ? text.substring(0, text.length() - 2) : text);
    if (!(text.endsWith(";") || text.endsWith("."))
        || !text.contains(":")
        || !Text.madeOf(text, "0123456789 :;.\n\t")) {
      return null;
    }
    List<String> rows = Text.split(text.substring(0, text.length() - 1), ';');
    if (!rows.stream()
        .map(row -> Text.split(row, ':'))
        .allMatch(parts -> parts.size() == 2 && Text.words(parts.get(0)).size() == 1)) {
      return null;
    }
    ResultList list = new ResultList();
    return Job.forEach(
            rows.size(),
            4 * rows.size(),
            at -> {
              List<String> parts = Text.split(rows.get(at), ':');
              int winner = list.declare(Text.trim(parts.get(0)));
              Text.words(parts.get(1))
                  .forEach(loser -> list.add(winner, list.declare(loser), 1, 0));
            },
            () -> list)
        .then(NautyPrintouts::meant);
  }

  /**
   * Reads the form that showg -e prints: the number of players, the number of arcs, and then the
   * arcs as pairs of numbers. Returns null if the text is not of this form.
   */
  public static @Nullable Job<Results> arcs(String whole, boolean headed) {
    String text = Text.trim(whole);
    List<String> sizes = Text.words(lineAt(text, 0));
    if (sizes.size() != 2 || !Text.madeOf(text, "0123456789 \n\t")) {
      return null;
    }
    double n = Text.number(sizes.get(0));
    double arcs = Text.number(sizes.get(1));
    List<String> ends =
        headed || (n > 2 && arcs >= n * (n - 1) / 2)
            ? Text.words(text.substring(DelimitedText.lineEnd(text, 0)))
            : null;
    if (ends == null
        || ends.size() != 2 * arcs
        || ends.stream().anyMatch(end -> Text.number(end) > n)) {
      return null;
    }
    ResultList list = new ResultList();
    for (int player = 0; player < n; player++) {
      list.declare(
          Integer.toString(player + (player == 0 && !headed && !ends.contains("0") ? (int) n : 0)));
    }
    return Job.forEach(
            ends.size() / 2,
            8,
            arc ->
                list.add(
                    list.declare(ends.get(2 * arc)), list.declare(ends.get(2 * arc + 1)), 1, 0),
            () -> list)
        .then(NautyPrintouts::meant);
  }

  private static Job<Results> meant(ResultList list) {
    return list.results()
        .map(
            results -> {
              results.gapsAreMeant = true;
              return results;
            });
  }
}

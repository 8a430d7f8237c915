package tournamentlab.io.read.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Streams;
import tournamentlab.support.Text;

/** Splits text that has no delimiter but blanks into cells that stand in columns. */
public final class TextColumns {
  private TextColumns() {}

  /** Splits the text into a table with the given separator, which may be of any kind. */
  public static Job<Table> split(String text, Layout.Separator separator) {
    return switch (separator) {
      case COMMA, SEMICOLON, TAB, BAR, NOTATION -> DelimitedText.split(text, separator);
      case BLANKS -> DelimitedText.split(text, separator).then(TextColumns::withNamesJoined);
      case ALIGNED -> aligned(Text.split(text, '\n'));
      case CHARACTERS ->
          byLine(
              Text.split(text, '\n'),
              separator,
              line ->
                  String.join("", Text.words(line))
                      .codePoints()
                      .mapToObj(point -> new String(Character.toChars(point)))
                      .toList());
    };
  }

  /**
   * Another separator to try, if no layout fits the table that came from splitting a text at
   * blanks.
   */
  public static Optional<Layout.Separator> alternative(Table words) {
    int top = Rows.firstResults(words);
    boolean even =
        top < words.rows()
            && Streams.distinct(
                        IntStream.range(top + 1, Rows.endOfResults(words)).mapToObj(words::width))
                    .size()
                == 1;
    boolean square =
        words.rows() > 2
            && IntStream.range(0, words.rows())
                .allMatch(
                    row ->
                        (words.width(row) == 1 || words.width(row) == words.rows())
                            && String.join("", words.texts(row)).length() == words.rows());
    // Lined-up columns are tried only if the rows of results, after the first, have equally many
    // words. Rows of different lengths have lost a cell, and we must not guess where it stood.
    return square
        ? Optional.of(Layout.Separator.CHARACTERS)
        : even ? Optional.of(Layout.Separator.ALIGNED) : Optional.empty();
  }

  private static Job<Table> byLine(
      List<String> lines, Layout.Separator separator, Function<String, List<String>> cells) {
    Table table = new Table(separator);
    return Job.forEach(
        lines.size(),
        Limits.PLAYERS,
        at -> {
          cells.apply(lines.get(at)).forEach(table::add);
          table.endRow(at + 1);
        },
        () -> table);
  }

  /**
   * Splits the lines into columns at the gaps of two or more blanks that run down through the text.
   * A title may run across those gaps, so only lines that have such a gap themselves are used to
   * find them.
   */
  private static Job<Table> aligned(List<String> lines) {
    BitSet used = new BitSet();
    return Job.forEach(
            lines.size(),
            Limits.PLAYERS,
            at -> {
              String line = lines.get(at);
              for (int place = Text.trim(line).contains("  ") ? 0 : line.length();
                  place < line.length();
                  place++) {
                if (!Text.isSpace(line.charAt(place))) {
                  used.set(place);
                }
              }
            },
            () ->
                used.stream()
                    .filter(
                        place ->
                            place < 2
                                ? used.nextSetBit(0) == place
                                : !used.get(place - 1) && !used.get(place - 2))
                    .toArray())
        .then(
            starts ->
                byLine(
                    lines,
                    Layout.Separator.ALIGNED,
                    line ->
                        IntStream.range(0, starts.length)
                            .filter(cell -> starts[cell] < line.length())
                            .mapToObj(
                                cell ->
                                    line.substring(
                                        cell == 0 ? 0 : starts[cell],
                                        cell + 1 < starts.length
                                            ? Math.min(line.length(), starts[cell + 1])
                                            : line.length()))
                            .toList()));
  }

  /**
   * In a cross table, names of several words push the cells after them out of line. This joins each
   * row's extra words, and lines the headings up with the rows' ends. A list is left as it is,
   * since there is no telling which of its two names a word belongs to.
   */
  private static Job<Table> withNamesJoined(Table words) {
    int first = Rows.firstResults(words);
    int results = Rows.endOfResults(words);
    if (results - first < 2) {
      // With only two players, each row has a single result and so looks like a remark. Find the
      // rows by their runs of results and no-game symbols instead.
      int[] rows = Ints.filter(Ints.range(words.rows()), row -> Rows.longestRun(words, row) > 1);
      first = rows.length == 0 ? first : rows[0];
      results = rows.length == 0 ? results : rows[rows.length - 1] + 1;
    }
    // The first or last rows of a triangle have more no-game symbols than results, so they may look
    // like remarks. Take such rows in as well.
    while (first > 0
        && first < results
        && Rows.longestRun(words, first - 1) > results - first
        && words.count(first - 1, Cell::isText) < words.count(first - 1, Cell::isBlank)) {
      first--;
    }
    int top =
        first < words.rows() && Rows.numberedHeadings(words, first).length > 0 ? first + 1 : first;
    int end =
        IntStream.range(results, words.rows())
            .filter(row -> Rows.isTotals(words, row) || Rows.longestRun(words, row) <= row - top)
            .findFirst()
            .orElse(words.rows());
    int last = end < words.rows() && Rows.isTotals(words, end) ? end : end - 1;
    if (end - top < 2
        || IntStream.range(top, end).anyMatch(row -> Rows.longestRun(words, row) < end - top)) {
      return Job.of(() -> words);
    }
    int width = IntStream.range(top, end).map(words::width).min().orElseThrow();
    int header =
        top > 0
                && words.width(top - 1) >= end - top
                && words.count(top, Cell::isText) > 0
                && (top > first || words.count(top - 1, Cell::couldBeName) > 1)
                && !(Rows.isComment(words, top - 1) && words.width(top - 1) == 2)
            ? top - 1
            : -1;
    if (IntStream.range(top, end).anyMatch(row -> nameStart(words, row, width) < 0)
        || IntStream.rangeClosed(header < 0 ? top : header, last)
            .allMatch(row -> words.width(row) == width)) {
      return Job.of(() -> words);
    }
    Table table = new Table(Layout.Separator.BLANKS);
    return Job.forEach(
        words.rows(),
        width,
        row -> {
          List<String> cells = new ArrayList<>(words.texts(row));
          if (row == header || (row >= top && row <= last)) {
            cells.addAll(0, Collections.nCopies(Math.max(0, width - cells.size()), ""));
            int start = row == header || row == end ? 0 : nameStart(words, row, width);
            while (cells.size() > width) {
              cells.set(start, cells.get(start) + " " + cells.remove(start + 1));
            }
          }
          cells.forEach(table::addLiteral);
          table.endRow(words.line(row));
        },
        () -> table);
  }

  /**
   * The column at which to start joining words into one name, so that the row shrinks to this
   * width; −1 if the name would have to take in a result.
   */
  private static int nameStart(Table words, int row, int width) {
    int extra = words.width(row) - width;
    int firstText =
        IntStream.range(0, words.width(row))
            .filter(column -> words.cell(row, column).isText())
            .findFirst()
            .orElse(-1);
    for (int start = Math.min(firstText, width - 1);
        extra > 0 && start >= Math.max(0, firstText - extra);
        start--) {
      if (IntStream.rangeClosed(start + 1, start + extra)
          .mapToObj(column -> words.cell(row, column))
          .allMatch(cell -> cell.couldBeName() || cell.isCount())) {
        return start;
      }
    }
    return extra == 0 ? 0 : -1;
  }
}

package tournamentlab.library.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Words;

/**
 * A table seen through a layout: which rows hold results, which columns have a role, and what a
 * cell means.
 */
final class Sheet {
  /** The rows and columns that are searched for marks. */
  private static final int SAMPLE = 200;

  final Table table;
  final Layout layout;

  /** The first row of headings, or −1. */
  final int header;

  /** The rows of results. */
  final int[] rows;

  /** By the id of a text, what the layout's marks make of it; null where they say nothing. */
  private final @Nullable Cell[] marked;

  Sheet(Table table, Layout layout) {
    this.table = table;
    this.layout = layout;
    this.header =
        layout.rows().entrySet().stream()
            .filter(row -> row.getValue() == Layout.Row.HEADINGS && row.getKey() < table.rows())
            .mapToInt(Map.Entry::getKey)
            .findFirst()
            .orElse(-1);
    this.rows = Ints.filter(Ints.range(table.rows()), row -> layout.row(row) == Layout.Row.RESULTS);
    this.marked = new Cell[table.distinctTexts()];
    for (int id = 1; id < marked.length && !layout.marks().isEmpty(); id++) {
      Layout.Meaning meaning =
          layout
              .marks()
              .getOrDefault(table.textOf(id), layout.marks().get(markOf(table.textOf(id))));
      marked[id] = meaning == null ? null : Cell.of(meaning);
    }
  }

  /**
   * The mark that a text is: itself, or for an unknown one without the points after it, as V5 is V.
   */
  static String markOf(String text) {
    int end = text.length();
    while (end > 0 && "0123456789 -–:".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end > 0 && Cell.of(text).isText() ? text.substring(0, end) : text;
  }

  int[] columns(Column... roles) {
    return IntStream.range(0, layout.columns().size())
        .filter(column -> List.of(roles).contains(layout.column(column)))
        .toArray();
  }

  /** The first column that has a role, or −1. */
  int column(Column role) {
    return layout.columns().indexOf(role);
  }

  /** What a cell of results means. */
  Cell result(int row, int column) {
    Cell meant = marked[table.idAt(row, column)];
    return meant == null ? table.cell(row, column) : meant;
  }

  boolean isMarked(int row, int column) {
    return marked[table.idAt(row, column)] != null;
  }

  String heading(int column) {
    return table.text(header, column);
  }

  /** A column as a sentence calls it. */
  String name(int column) {
    return heading(column).isEmpty()
        ? "column " + (column + 1)
        : "the column " + Words.quote(heading(column));
  }

  /** The different marks among the first results, in the order in which they come. */
  List<String> marks() {
    int[] columns = columns(Column.GAMES, Column.FIRST_RESULT, Column.SECOND_RESULT);
    return Arrays.stream(rows)
        .limit(SAMPLE)
        .flatMap(row -> Arrays.stream(columns).limit(SAMPLE).map(column -> table.idAt(row, column)))
        .filter(id -> id != 0)
        .distinct()
        .mapToObj(id -> markOf(table.textOf(id)))
        .distinct()
        .toList();
  }

  /**
   * The meanings that the layout gives to marks that are there, such as that V is a win; or empty.
   */
  String marksInWords() {
    List<String> present = marks();
    List<String> meanings =
        layout.marks().entrySet().stream()
            .filter(mark -> present.contains(mark.getKey()))
            .sorted(Comparator.comparing(Map.Entry::getValue))
            .map(
                mark ->
                    Words.quote(mark.getKey())
                        + " is "
                        + switch (mark.getValue()) {
                          case WIN -> "a win";
                          case LOSS -> "a loss";
                          case DRAW -> "a draw";
                          case NO_GAME -> "no game";
                        })
            .toList();
    return Words.list(meanings);
  }

  /** The note about the rows that are skipped, if there are any. */
  Optional<String> skippedRows() {
    int[] skipped =
        layout.rows().keySet().stream()
            .mapToInt(row -> row)
            .filter(row -> row != header && row < table.rows() && !Rows.isRule(table, row))
            .toArray();
    return skipped.length == 0
        ? Optional.empty()
        : Optional.of(
            "Took "
                + Words.count(skipped.length, "line")
                + " as titles, remarks or totals, from line "
                + table.line(skipped[0])
                + " on.");
  }
}

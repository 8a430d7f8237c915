package tournamentlab.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Streams;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * A table seen through a layout: which rows hold results, which columns have a role, and what a
 * cell means.
 */
public final class Sheet {
  /** How many rows and columns of results are searched for symbols. */
  private static final int SAMPLE = 60;

  private static final int MOST_LISTED = 4;

  public final Table table;
  public final Layout layout;

  /** The first row of headings, or −1. */
  public final int header;

  /** The rows of results. */
  public final int[] rows;

  /**
   * What each text of the table means as a result, indexed by the text's id. This is the meaning
   * that the layout gives the symbol, or else its usual meaning.
   */
  private final Cell[] results;

  public Sheet(Table table, Layout layout) {
    this.table = table;
    this.layout = layout;
    this.header =
        layout.rows().entrySet().stream()
            .filter(
                row ->
                    row.getValue() == Layout.Row.HEADINGS
                        && row.getKey() >= 0
                        && row.getKey() < table.rows())
            .mapToInt(Map.Entry::getKey)
            .min()
            .orElse(-1);
    this.rows = resultRows(table, layout);
    this.results = new Cell[table.distinctTexts()];
    for (int id = 0; id < results.length; id++) {
      Layout.Meaning meaning =
          id == 0 || layout.marks().isEmpty()
              ? null
              : layout
                  .marks()
                  .getOrDefault(table.textOf(id), layout.marks().get(symbolOf(table.textOf(id))));
      results[id] = meaning == null ? table.cellOf(id) : Cell.of(meaning);
    }
  }

  private static int[] resultRows(Table table, Layout layout) {
    BitSet others = new BitSet();
    layout.rows().keySet().stream()
        .filter(row -> row >= 0 && row < table.rows())
        .forEach(others::set);
    return Ints.filter(Ints.range(table.rows()), row -> !others.get(row));
  }

  /**
   * The symbol in a cell's text. Usually that is the whole text, but if the text has no known
   * meaning, any points at its end are dropped: the symbol in "V5" is V.
   */
  static String symbolOf(String text) {
    int end = text.length();
    while (end > 0 && "0123456789 -–:".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end > 0 && Cell.of(text).isText() ? text.substring(0, end) : text;
  }

  public int[] columns(Column... roles) {
    return IntStream.range(0, layout.columns().size())
        .filter(column -> List.of(roles).contains(layout.column(column)))
        .toArray();
  }

  /** The first column that has this role, or −1. */
  int column(Column role) {
    return layout.columns().indexOf(role);
  }

  /** What a cell of results means. */
  Cell result(int row, int column) {
    return results[table.idAt(row, column)];
  }

  /** What the cells of a row in these columns mean as results. */
  Cell[] results(int row, int[] columns) {
    int[] ids = table.ids(row, columns);
    Cell[] cells = new Cell[ids.length];
    for (int at = 0; at < ids.length; at++) {
      cells[at] = results[ids[at]];
    }
    return cells;
  }

  /**
   * The different texts in a column of the results, in the order in which they come, without the
   * empty one.
   */
  public List<String> texts(int column) {
    BitSet seen = new BitSet();
    seen.set(0);
    List<String> texts = new ArrayList<>();
    for (int row : rows) {
      int id = table.idAt(row, column);
      if (!seen.get(id)) {
        seen.set(id);
        texts.add(table.textOf(id));
      }
    }
    return texts;
  }

  /** The skipped rows as texts, without those that hold totals. */
  public List<String> remarks() {
    return layout.rows().keySet().stream()
        .sorted()
        .filter(
            row -> row != header && row >= 0 && row < table.rows() && !Rows.isTotals(table, row))
        .map(row -> Text.tidy(String.join(" ", table.texts(row))))
        .toList();
  }

  public String heading(int column) {
    return table.text(header, column);
  }

  /**
   * How a message refers to a column: by its heading if it has one, or else by its number, as in
   * "column 3".
   */
  String name(int column) {
    return heading(column).isEmpty()
        ? "column " + (column + 1)
        : "the column " + Words.quote(heading(column));
  }

  /** The different symbols among the first results, in the order in which they come. */
  public List<String> symbols() {
    int[] columns = columns(Column.GAMES, Column.FIRST_RESULT, Column.SECOND_RESULT);
    Set<String> texts = new LinkedHashSet<>();
    for (int row = 0; row < Math.min(SAMPLE, rows.length); row++) {
      for (int column = 0; column < Math.min(SAMPLE, columns.length); column++) {
        texts.add(table.text(rows[row], columns[column]));
      }
    }
    texts.remove("");
    return Streams.distinct(texts.stream().map(Sheet::symbolOf));
  }

  /**
   * Says in words what the layout makes of the symbols that occur in the table, such as that V is a
   * win and D is a loss. Empty if the layout gives none of them a meaning.
   */
  String symbolsInWords() {
    List<String> present = symbols();
    List<String> meanings =
        layout.marks().entrySet().stream()
            .filter(symbol -> present.contains(symbol.getKey()))
            .sorted(
                Comparator.comparing(Map.Entry<String, Layout.Meaning>::getValue)
                    .thenComparing(Map.Entry::getKey))
            .map(
                symbol ->
                    Words.quote(symbol.getKey()) + " is " + Preview.inWords(symbol.getValue()))
            .toList();
    return Words.list(meanings);
  }

  /** The note about the rows that are skipped, if there are any. */
  Optional<String> skippedRows() {
    int[] skipped =
        layout.rows().keySet().stream()
            .mapToInt(row -> row)
            .filter(
                row -> row != header && row >= 0 && row < table.rows() && !Rows.isRule(table, row))
            .sorted()
            .toArray();
    List<String> lines =
        Arrays.stream(skipped)
            .limit(MOST_LISTED)
            .mapToObj(row -> Integer.toString(table.line(row)))
            .collect(Collectors.toList());
    if (skipped.length > lines.size()) {
      lines.add(skipped.length - lines.size() + " more");
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            lines.size() == 1
                ? "Skipped line " + lines.get(0) + " as a title, a remark or totals."
                : "Skipped lines " + Words.list(lines) + " as titles, remarks or totals.");
  }
}

package tournamentlab.page.open;

import java.util.List;
import java.util.Map;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.layout.Preview;

/**
 * What a choice in Open does to a layout. Where only one row or column can have a role, the one
 * that had it gives it up.
 */
public final class LayoutEdits {
  private static final List<Column> SINGLE =
      List.of(
          Column.WINNER,
          Column.LOSER,
          Column.FIRST,
          Column.SECOND,
          Column.FIRST_SCORE,
          Column.SECOND_SCORE,
          Column.COUNT,
          Column.NUMBER);

  private LayoutEdits() {}

  /**
   * The two columns trade roles, so that scores which are the wrong way round take one choice to
   * mend.
   */
  public static Layout withColumn(Layout layout, int column, Column role) {
    int holder = SINGLE.contains(role) ? layout.columns().indexOf(role) : -1;
    return (holder < 0 ? layout : layout.withColumn(holder, layout.column(column)))
        .withColumn(column, role);
  }

  public static Layout withRow(Layout layout, int row, Layout.Row role) {
    Layout changed = layout;
    for (int other : layout.rows().keySet()) {
      changed =
          role == Layout.Row.HEADINGS && layout.row(other) == role
              ? changed.withRow(other, Layout.Row.SKIP)
              : changed;
    }
    return changed.withRow(row, role);
  }

  /** Other cells need other roles, which are left to be worked out. */
  public static Layout withSeparator(Layout layout, Layout.Separator separator) {
    return new Layout(separator, layout.kind(), List.of(), Map.of(), Map.of());
  }

  /** The rows alone, so that a question about the columns or the symbols is still asked. */
  public static Layout rowsOf(Layout layout) {
    return layout.rows().isEmpty()
        ? layout
        : new Layout(layout.separator(), layout.kind(), List.of(), layout.rows(), Map.of());
  }

  /**
   * The only symbol for a win and the only one for a loss trade meanings, as columns trade roles.
   */
  public static Layout withSymbol(
      Layout layout, List<String> symbols, String symbol, Layout.Meaning meaning) {
    List<String> wins = meaning(layout, symbols, Layout.Meaning.WIN);
    List<String> losses = meaning(layout, symbols, Layout.Meaning.LOSS);
    boolean trade =
        wins.size() == 1
            && losses.size() == 1
            && (meaning == Layout.Meaning.WIN
                ? losses.contains(symbol)
                : meaning == Layout.Meaning.LOSS && wins.contains(symbol));
    return trade
        ? layout
            .withMark(wins.get(0), Layout.Meaning.LOSS)
            .withMark(losses.get(0), Layout.Meaning.WIN)
        : layout.withMark(symbol, meaning);
  }

  private static List<String> meaning(Layout layout, List<String> symbols, Layout.Meaning meaning) {
    return symbols.stream().filter(symbol -> Preview.meaning(layout, symbol) == meaning).toList();
  }
}

package tournamentlab.page.open;

import java.util.List;
import java.util.Map;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.layout.Preview;

/**
 * Applies the user's corrections in Open to a table's layout. Some roles can belong to only one row
 * or column. Giving such a role to another row or column takes it from the one that had it.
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
   * Gives a column a role. If only one column can have that role and another column has it, the two
   * trade roles. So two score columns that are the wrong way round take just one choice to mend.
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

  /**
   * Changes the separator. That splits the text into different cells, so the old roles are dropped
   * and the reader works out new ones.
   */
  public static Layout withSeparator(Layout layout, Layout.Separator separator) {
    return new Layout(separator, layout.kind(), List.of(), Map.of(), Map.of());
  }

  /**
   * The layout without its roles for columns and meanings for symbols; unchanged if it gives no row
   * a role. This lets the user correct a row without also confirming the guesses about columns and
   * symbols, so the reader still asks about those if it is unsure.
   */
  public static Layout rowsOf(Layout layout) {
    return layout.rows().isEmpty()
        ? layout
        : new Layout(layout.separator(), layout.kind(), List.of(), layout.rows(), Map.of());
  }

  /**
   * Gives a symbol a meaning. If the table has just one symbol for a win and one for a loss, giving
   * one of them the other's meaning swaps the two. For example, making W a loss makes L a win.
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

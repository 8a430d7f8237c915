package tournamentlab.io.read.doubt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.layout.Sheet;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/**
 * The other ways to read a table that is in doubt. Nothing is guessed here: each column is tried in
 * each role that its cells allow, so that the right reading is among those offered.
 */
public final class OtherReadings {
  /** More columns than this are not tried in pairs. */
  private static final int MOST_COLUMNS = 8;

  private static final int MOST_SYMBOLS = 3;

  /**
   * One way to read a table.
   *
   * @param table the table, perhaps with its numbers understood in another way
   * @param remark a sentence that describes the way, or empty if the layout does
   * @param transposed whether every result is to be reversed, which a layout cannot say of a table
   *     without labels
   * @param likely whether this way is reason enough to ask. The others are offered only beside such
   *     a way
   */
  public record Way(
      Table table, Layout layout, String remark, boolean transposed, boolean likely) {}

  private final Sheet sheet;
  private final Doubt doubt;
  private final List<Way> ways = new ArrayList<>();

  private OtherReadings(Sheet sheet, Doubt doubt) {
    this.sheet = sheet;
    this.doubt = doubt;
  }

  /** The ways, some of which may not fit the table, or may give the same tournament. */
  public static List<Way> of(Sheet sheet, Doubt doubt, boolean layoutIsGiven) {
    OtherReadings others = new OtherReadings(sheet, doubt);
    List<String> thousands = Numerals.withThousands(sheet);
    for (String number : thousands) {
      others.ways.add(
          new Way(
              sheet.table.understanding(Numerals::asThousands),
              sheet.layout,
              Words.quote(number) + " is the whole number " + Numerals.asThousands(number) + ".",
              false,
              true));
    }
    boolean onlyThousands = doubt.words().isEmpty() && doubt.numbers().equals(thousands);
    if (!layoutIsGiven && !onlyThousands && sheet.layout.kind() == Layout.Kind.LIST) {
      others.addListWays();
    } else if (!doubt.words().isEmpty()) {
      others.addTransposed();
    }
    return others.ways;
  }

  private void addTransposed() {
    Column labels =
        sheet.columns(Column.NAME, Column.LOSER).length > 0 ? Column.NAME : Column.NUMBER;
    Layout layout = swapped(sheet.layout, labels, Column.LOSER);
    boolean unlabelled = layout.equals(sheet.layout);
    ways.add(
        new Way(
            sheet.table,
            layout,
            unlabelled ? "Each row holds a player's losses." : "",
            unlabelled,
            true));
  }

  private static Layout swapped(Layout layout, Column one, Column other) {
    return withRoles(
        layout,
        layout.columns().stream()
            .map(role -> role == one ? other : role == other ? one : role)
            .toList(),
        layout.marks());
  }

  private static Layout withRoles(
      Layout layout, List<Column> roles, Map<String, Layout.Meaning> marks) {
    return new Layout(layout.separator(), layout.kind(), roles, layout.rows(), marks);
  }

  private void add(Table table, Layout layout, boolean likely) {
    ways.add(new Way(table, layout, "", false, likely || !doubt.words().isEmpty()));
  }

  private void addListWays() {
    int[] players = ListDoubt.playersOf(sheet);
    Layout bare =
        withRoles(
            sheet.layout,
            sheet.layout.columns().stream()
                .map(role -> role == Column.DRAW || role == Column.VOID ? role : Column.SKIP)
                .toList(),
            Map.of());
    add(
        sheet.table,
        swapped(
            swapped(
                swapped(sheet.layout, Column.WINNER, Column.LOSER),
                Column.FIRST_SCORE,
                Column.SECOND_SCORE),
            Column.FIRST_RESULT,
            Column.SECOND_RESULT),
        false);
    // Under headings such as Home and Away, the order of the players does not say who won.
    if (Arrays.stream(players)
        .noneMatch(
            column ->
                sheet.header >= 0
                    && Headings.of(sheet.heading(column)).inList() == Headings.InList.PLAYER)) {
      Layout leftWins =
          bare.withColumn(players[0], Column.WINNER).withColumn(players[1], Column.LOSER);
      add(sheet.table, leftWins, sheet.header < 0);
      add(sheet.table, swapped(leftWins, Column.WINNER, Column.LOSER), false);
    }
    Layout sides = bare.withColumn(players[0], Column.FIRST).withColumn(players[1], Column.SECOND);
    int[] others =
        IntStream.range(0, sides.columns().size())
            .filter(
                column ->
                    sides.column(column) == Column.SKIP
                        && (sheet.heading(column).isEmpty()
                            || Headings.of(sheet.heading(column)).inList()
                                != Headings.InList.CIRCUMSTANCE)
                        && !sheet.texts(column).isEmpty())
            .limit(MOST_COLUMNS)
            .toArray();
    Table unbracketed = sheet.table.understanding(Numerals::unbracketed);
    for (int column : others) {
      for (int other : Ints.filter(others, other -> other != column)) {
        add(
            unbracketed,
            sides.withColumn(column, Column.FIRST_SCORE).withColumn(other, Column.SECOND_SCORE),
            column < other && column >= players[0] - 1 && other > players[0]);
      }
    }
    // Two columns under headings that were taken for scores are offered only as a pair.
    int[] paired =
        sheet.header < 0 ? new int[0] : sheet.columns(Column.FIRST_SCORE, Column.SECOND_SCORE);
    Arrays.stream(others)
        .filter(column -> !Ints.contains(paired, column))
        .forEach(column -> addWaysOfOne(unbracketed, sides, column, others.length == 1));
  }

  /**
   * The column may name the winner or the loser, give the result for either player, or have symbols
   * for a win and a loss.
   */
  private void addWaysOfOne(Table table, Layout sides, int column, boolean alone) {
    add(table, sides.withColumn(column, Column.WINNER), true);
    add(table, sides.withColumn(column, Column.LOSER), false);
    Layout result = sides.withColumn(column, Column.FIRST_RESULT);
    add(table, result, false);
    add(table, sides.withColumn(column, Column.SECOND_RESULT), false);
    List<String> symbols = sheet.texts(column);
    // Numbers are codes only if there are two, in the only column that could say who won.
    boolean codes =
        symbols.stream().anyMatch(symbol -> Cell.of(Numerals.unbracketed(symbol)).isResult())
            ? alone && symbols.size() == 2
            : symbols.size() <= Math.min(MOST_SYMBOLS, Math.max(2, sheet.rows.length - 1));
    for (int wins = 1; codes && wins < (1 << symbols.size()) - 1; wins++) {
      Layout marked = result;
      for (int at = 0; at < symbols.size(); at++) {
        marked =
            marked.withMark(
                symbols.get(at), (wins >> at & 1) == 1 ? Layout.Meaning.WIN : Layout.Meaning.LOSS);
      }
      add(table, marked, false);
    }
  }
}

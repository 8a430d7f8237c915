package tournamentlab.io.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Names;
import tournamentlab.support.Streams;
import tournamentlab.support.Words;

/**
 * What the Open dialog shows of a table: its cells, and how they were read. Of a large table, only
 * the first and last rows and columns are shown, along with the faulty row and the first rows that
 * are skipped or hold headings.
 *
 * @param otherKind a layout to start from if the user says that the table is of the other kind (a
 *     list rather than a cross table, or the reverse)
 * @param columns the columns that are shown
 * @param symbols the symbols among the results to which the user can give a meaning
 * @param faultyRow the row that does not fit the layout, or −1
 */
public record Preview(
    Layout layout,
    Layout otherKind,
    List<Integer> columns,
    List<Line> lines,
    List<String> symbols,
    int faultyRow,
    @Nullable Game example) {
  private static final int FIRST_SHOWN = 30;
  private static final int LAST_SHOWN = 6;
  private static final int MOST_SYMBOLS = 12;

  /** A row, with its line in the input and its cells in the columns that are shown. */
  public record Line(int row, int line, List<String> cells) {}

  /** One game as it was read. The score may be empty. */
  public record Game(int line, String winner, String loser, String score) {
    /**
     * The two scores as text with the higher one first, such as "2–0"; empty if either is NaN or
     * they are too large to show.
     */
    static String score(double one, double other) {
      return Double.isNaN(one + other) || Math.abs(one) + Math.abs(other) > 1e6
          ? ""
          : Words.decimal(Math.max(one, other), 2)
              + (one < 0 || other < 0 ? " to " : "–")
              + Words.decimal(Math.min(one, other), 2);
    }

    /** The game as a sentence, such as "Line 2: Ash beat Elm, 2–0". */
    public String sentence() {
      Names names = Names.of(List.of(winner, loser));
      return "Line "
          + line
          + ": "
          + names.isolated(0)
          + " beat "
          + names.isolated(1)
          + (score.isEmpty() ? "" : ", " + score);
    }
  }

  public static Preview of(
      Table table, Layout layout, Layout otherKind, int faultyRow, @Nullable Game example) {
    List<Integer> columns = ends(table.widest()).boxed().toList();
    IntStream notable =
        IntStream.concat(
            IntStream.of(faultyRow),
            layout.rows().keySet().stream().sorted().limit(2 * FIRST_SHOWN).mapToInt(row -> row));
    List<Line> lines =
        new TreeSet<>(IntStream.concat(ends(table.rows()), notable).boxed().toList())
            .stream()
                .filter(row -> row >= 0 && row < table.rows())
                .map(
                    row ->
                        new Line(
                            row,
                            table.line(row),
                            columns.stream()
                                .map(column -> Words.shorten(table.text(row, column), 60))
                                .toList()))
                .toList();

    return new Preview(
        layout,
        otherKind,
        columns,
        lines,
        symbols(new Sheet(table, layout), faultyRow),
        faultyRow,
        example);
  }

  private static IntStream ends(int count) {
    return IntStream.concat(
        IntStream.range(0, Math.min(count, FIRST_SHOWN)),
        IntStream.range(Math.max(FIRST_SHOWN, count - LAST_SHOWN), count));
  }

  /**
   * The symbols to which the user can give a meaning. Scores such as 2–1 are left out, since they
   * need no explanation. So are numbers if there are more than four different ones, since they are
   * then amounts rather than codes.
   */
  private static List<String> symbols(Sheet sheet, int faultyRow) {
    Stream<String> faulty =
        Arrays.stream(
                sheet.columns(
                    Layout.Column.GAMES, Layout.Column.FIRST_RESULT, Layout.Column.SECOND_RESULT))
            .filter(
                column ->
                    sheet.layout.row(faultyRow) == Layout.Row.RESULTS
                        && sheet.table.cell(faultyRow, column).isText())
            .mapToObj(column -> Sheet.symbolOf(sheet.table.text(faultyRow, column)));
    List<String> symbols =
        Streams.distinct(Stream.concat(sheet.symbols().stream(), faulty)).stream()
            .filter(symbol -> Cell.of(symbol).kind() != Cell.Kind.SCORE)
            .toList();
    boolean fewNumbers =
        symbols.stream().filter(symbol -> Cell.of(symbol).isNumeric()).count() <= 4;
    return symbols.stream()
        .filter(symbol -> fewNumbers || !Cell.of(symbol).isNumeric())
        .limit(MOST_SYMBOLS)
        .toList();
  }

  /**
   * What a symbol means: the meaning that the layout gives it, or else its usual meaning. Returns
   * null if the symbol has neither, as with an unknown letter or a count such as 3.
   */
  public static Layout.@Nullable Meaning meaning(Layout layout, String symbol) {
    Cell usual = Cell.of(symbol);
    double share = usual.kind() == Cell.Kind.SERIES ? Double.NaN : usual.result();
    return layout
        .marks()
        .getOrDefault(
            symbol,
            usual.isBlank()
                ? Layout.Meaning.NO_GAME
                : share == 1
                    ? Layout.Meaning.WIN
                    : share == 0.5
                        ? Layout.Meaning.DRAW
                        : share == 0 || share == -1 ? Layout.Meaning.LOSS : null);
  }

  /** Whether some symbol has no meaning yet. */
  public boolean hasUnknownSymbols() {
    return symbols.stream()
        .anyMatch(symbol -> meaning(layout, symbol) == null && !isNumber(symbol));
  }

  /**
   * Whether a symbol already has a value as a result, as a count or a share does. Such a symbol can
   * be compared with the opponent's, so the user need not give it a meaning.
   */
  public static boolean isNumber(String symbol) {
    return Cell.of(symbol).isResult();
  }

  /** The same, once the rows are taken as losses. */
  public Preview transposed() {
    return new Preview(
        layout,
        otherKind,
        columns,
        lines,
        symbols,
        faultyRow,
        example == null ? null : new Game(example.line(), example.loser(), example.winner(), ""));
  }

  /** A meaning in words, such as "a win", to complete a sentence such as "V is a win". */
  public static String inWords(Layout.Meaning meaning) {
    return switch (meaning) {
      case WIN -> "a win";
      case LOSS -> "a loss";
      case DRAW -> "a draw";
      case NO_GAME -> "no game";
    };
  }
}

package tournamentlab.io.read.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.read.layout.LayoutValidator;
import tournamentlab.io.read.layout.Misfit;
import tournamentlab.io.read.layout.Sheet;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Words;

/**
 * The only entry point to the code that guesses how a table is laid out. It only proposes layouts;
 * {@link LayoutValidator} decides whether a layout fits.
 */
public final class LayoutGuesser {
  private final Table table;
  private final ReadOptions options;

  public LayoutGuesser(Table table, ReadOptions options) {
    this.table = table;
    this.options = options;
  }

  /** The layouts that the table may have, the likeliest first. */
  public List<Proposal> proposals() {
    return byEvidence(table).stream().map(this::withGivenRows).toList();
  }

  /**
   * The cross tables whose totals and standings all follow from their games. The proposal may be
   * empty.
   */
  public Proposal checked() {
    return new Proposal(CheckedSquares.find(table), true);
  }

  /** Whether some row of headings repeats the players' names or numbers, as in a cross table. */
  public static boolean findsHeadedCrossTable(Table table) {
    return !HeadedSquares.find(table).isEmpty();
  }

  /**
   * A layout of the other kind, to start from if the user says that the table is not of this kind.
   */
  public Layout otherThan(Layout.Kind kind) {
    return kind == Layout.Kind.LIST
        ? BareSquares.fallback(table)
        : ListRoles.propose(PlayerColumns.fallback(table)).layouts().get(0);
  }

  /**
   * The proposals, with the strongest evidence first: cross tables that are recognised by their
   * headings, then a list in which names recur, then cross tables that are recognised by shape
   * alone.
   */
  private static List<Proposal> byEvidence(Table table) {
    List<Square> headed = HeadedSquares.find(table);
    Optional<Square> worded = headed.stream().findFirst().filter(HeadedSquares::isWorded);
    // A list of a few games can look like a small cross table by chance, but not like a larger one.
    // So no list is looked for if words confirm the headings of more than three players.
    Optional<PlayerColumns> players =
        worded.filter(square -> square.players() > 3).isPresent()
            ? Optional.empty()
            : PlayerColumns.find(table);
    List<Proposal> proposals = new ArrayList<>(players.map(ListRoles::propose).stream().toList());
    boolean listHeaded =
        players
            .filter(
                list ->
                    list.headed()
                        && worded.filter(square -> square.header() <= list.header()).isEmpty())
            .isPresent();
    if (!listHeaded) {
      if (worded.isEmpty()) {
        proposals.add(Proposal.ofSquares(BareSquares.find(table)));
      }
      // A 1 and a 2 side by side are as likely to be results as to be the headings of two players,
      // so a square with no better evidence than that is proposed last.
      boolean weak =
          worded.isEmpty()
              && headed.stream()
                  .anyMatch(
                      square ->
                          square.columns().length == 2
                              && !square.hasNoGameOnDiagonal()
                              && (square.key() < 0 || players.isPresent()));
      proposals.add(weak ? proposals.size() : 0, Proposal.ofSquares(headed));
    }
    return proposals.stream().filter(proposal -> !proposal.layouts().isEmpty()).toList();
  }

  /**
   * If the results use just two symbols, of which at least one is unknown, such as V and D,
   * proposes two layouts: one where the first symbol is a win and the second a loss, and one the
   * other way round. Otherwise the proposal is empty.
   */
  public Proposal withTwoSymbols(Layout layout) {
    Sheet sheet = new Sheet(table, layout);
    List<String> symbols = sheet.symbols();
    // The first symbol of a cross table may be the one that fills its diagonal.
    List<String> two =
        layout.kind() == Layout.Kind.CROSS_TABLE
                && symbols.size() == 3
                && !Cell.of(symbols.get(0)).isText()
            ? symbols.subList(1, 3)
            : symbols;
    boolean unknown =
        two.size() == 2
            // A cell with a player's name in it means a win in one row and a loss in another.
            && Arrays.stream(sheet.columns(Layout.Column.NAME))
                .noneMatch(column -> sheet.texts(column).containsAll(two))
            && two.stream().anyMatch(symbol -> Cell.of(symbol).isText())
            && two.stream().noneMatch(symbol -> Cell.of(symbol).isNumeric());
    return new Proposal(
        IntStream.range(0, unknown ? 2 : 0)
            .mapToObj(
                win ->
                    layout
                        .withMark(two.get(win), Layout.Meaning.WIN)
                        .withMark(two.get(1 - win), Layout.Meaning.LOSS))
            .toList(),
        false);
  }

  /**
   * A layout to start from when nothing was proposed. A table that is about as wide as it is long
   * could have a cell for every pair, so it is taken as a cross table. A longer table with at least
   * two columns is taken as a list.
   */
  public Layout fallback() {
    Proposal likelier =
        table.rows() <= table.widest() + 1 || table.widest() < 2
            ? new Proposal(List.of(BareSquares.fallback(table)), false)
            : ListRoles.propose(PlayerColumns.fallback(table));
    return withGivenRows(likelier).layouts().get(0);
  }

  /** The likeliest reason that nothing was proposed. */
  public IllegalArgumentException refusal() {
    Optional<String> lone = PlayerColumns.lonePlayerHeading(table);
    if (lone.isPresent()) {
      return new Misfit(
          "The list has a column headed "
              + Words.quote(lone.get())
              + ", but none for the other player.");
    }
    int[] rows = Ints.filter(Ints.range(table.rows()), row -> !Rows.isRemark(table, row));
    if (rows.length == 1
        && table.width(rows[0]) > 1
        && table.count(rows[0], Cell::isNumeric) == table.width(rows[0])) {
      return new Misfit(
          "There is one row only, which looks like a list of scores. Type scores in the score field; a tournament needs a row for each player.");
    }
    if (rows.length < 2) {
      return new Misfit(Misfit.NOTHING_FOUND);
    }
    int columns = Ints.sorted(Ints.map(rows, row -> Rows.longestRun(table, row)))[rows.length / 2];
    if (columns > Limits.PLAYERS || (rows.length > Limits.PLAYERS && columns > 2)) {
      Limits.checkOrder(Math.max(columns, rows.length));
    }
    return IntStream.range(rows[0], rows[rows.length - 1])
        .filter(row -> Rows.isRemark(table, row))
        .mapToObj(
            row ->
                new Misfit(
                    table,
                    row,
                    "breaks the table: results go on below it. Give one table at a time"))
        .findFirst()
        .orElse(new Misfit(LayoutValidator.notSquare(rows.length, columns)));
  }

  /**
   * Applies the roles of rows that the options give, if any. The options may hold a layout that
   * leaves the columns to be guessed but still says which rows hold results.
   */
  private Proposal withGivenRows(Proposal proposal) {
    Layout given = options.layout();
    return given == null || given.rows().isEmpty() ? proposal : proposal.withRows(given.rows());
  }
}

package tournamentlab.io.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.results.CellGrid;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.io.read.results.Results;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Matching;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Names;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * The games of a cross table, which has a row and a column for each player. A player's column is
 * the one that is headed by its name or its number. If the headings match neither, the columns are
 * taken in the order of the rows.
 */
public final class CrossTable implements Extraction {
  private static final List<String> CHESS_TITLES =
      List.of("GM", "IM", "FM", "CM", "NM", "WGM", "WIM", "WFM", "WCM");

  private final Sheet sheet;
  private final Table table;
  private final int n;

  /**
   * The columns of the games, from left to right. {@link #opponents} holds the same columns in the
   * order of the players.
   */
  private final int[] games;

  private final int[] opponents;
  private final boolean matched;
  private final boolean rowsHoldLosses;

  /** The layout must have as many columns of games as rows of results. */
  CrossTable(Sheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table;
    this.n = sheet.rows.length;
    this.games = sheet.columns(Column.GAMES);
    this.rowsHoldLosses = sheet.column(Column.LOSER) >= 0;
    int[] places = matchHeadings();
    this.matched = places != null;
    this.opponents = places == null ? games : Ints.map(places, place -> games[place]);
  }

  public static boolean isTitle(String word) {
    return CHESS_TITLES.contains(word);
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  private int @Nullable [] matchHeadings() {
    List<String> all = sheet.header < 0 ? List.of() : table.texts(sheet.header);
    // A row of headings that has no corner cell, or that was split at blanks, may not line up with
    // the columns below it. In that case every run of n neighbouring headings near the start of the
    // row is tried as well.
    boolean loose = table.spaced || all.size() < table.width(sheet.rows[0]);
    Stream<List<String>> runs =
        IntStream.rangeClosed(0, loose ? Math.min(Rows.MARGIN, all.size() - n) : -1)
            .mapToObj(start -> all.subList(start, start + n));
    List<List<String>> labels =
        List.of(
            texts(sheet.columns(Column.NAME, Column.LOSER)),
            texts(sheet.columns(Column.NUMBER)),
            Matching.numbers(1, n),
            Matching.numbers(0, n));
    for (List<String> headings : Stream.concat(Stream.of(headings()), runs).toList()) {
      for (List<String> players : labels) {
        int[] places = sheet.header < 0 ? null : Matching.places(players, headings);
        if (places != null) {
          return places;
        }
      }
    }
    return sheet.header < 0 || loose ? null : Matching.placesOfCodes(labels.get(0), headings());
  }

  private List<String> headings() {
    return Arrays.stream(games).mapToObj(sheet::heading).toList();
  }

  /** For each player, its cells in these columns, joined; empty if there are no columns. */
  private List<String> texts(int[] columns) {
    return columns.length == 0
        ? List.of()
        : Arrays.stream(sheet.rows)
            .mapToObj(
                row ->
                    Text.trim(
                        Arrays.stream(columns)
                            .mapToObj(column -> table.text(row, column))
                            .collect(Collectors.joining(" "))))
            .toList();
  }

  /**
   * The names beside the rows, or an empty list if there are none. In a table that was split at
   * blanks, a chess title ends up as the first word of the name, as in "GM Ash", so it is removed
   * here.
   */
  public List<String> rowNames() {
    return texts(sheet.columns(Column.NAME, Column.LOSER)).stream()
        .map(
            name ->
                table.spaced && name.contains(" ") && isTitle(Text.words(name).get(0))
                    ? name.substring(name.indexOf(' ') + 1)
                    : name)
        .toList();
  }

  /** Whether the headings say which player each column belongs to. */
  public boolean isMatched() {
    return matched;
  }

  /** The column of the games against a player. */
  int column(int player) {
    return opponents[player];
  }

  /** A player's results against each player. */
  Cell[] row(int i) {
    Cell[] cells = sheet.results(sheet.rows[i], opponents);
    // The diagonal is read with the usual meaning of its symbol, unless the layout makes it blank.
    // A layout may say that x is a win or a loss, and the table may still use x to fill its
    // diagonal.
    cells[i] = cells[i].isBlank() ? cells[i] : table.cell(sheet.rows[i], opponents[i]);
    return cells;
  }

  @Override
  public Job<Results> results() {
    Results results = new Results(new CellGrid(n), names());
    double[] wins = new double[n];
    boolean totalled = sheet.column(Column.TOTAL) >= 0;
    return Job.forEach(
        n,
        n,
        i -> {
          Cell[] cells = row(i);
          for (int j = 0; j < n; j++) {
            results.cells.set(rowsHoldLosses ? j : i, rowsHoldLosses ? i : j, cells[j]);
          }
          wins[i] = totalled ? Arrays.stream(cells).mapToDouble(Cell::wins).sum() : 0;
        },
        () -> withNotes(results, wins));
  }

  private boolean headingsAreWords() {
    return !headings().contains("")
        && 2
                * headings().stream()
                    .filter(text -> !Cell.of(text).isNumeric() && !text.endsWith("]"))
                    .count()
            > n
        && (table.width(sheet.header) == table.width(sheet.rows[0])
            || (!table.spaced
                && (games[0] == 0
                    || !table.cell(sheet.header, 0).isText()
                    || Headings.of(sheet.heading(0)).inMargin() != Headings.InMargin.OTHER)));
  }

  private Names names() {
    if (!rowNames().isEmpty() || headingsAreWords()) {
      return Names.of(rowNames().isEmpty() ? headings() : rowNames(), n);
    }
    List<String> fromZero = Matching.numbers(0, n);
    return texts(sheet.columns(Column.NUMBER)).equals(fromZero) || headings().equals(fromZero)
        ? Names.FROM_ZERO
        : Names.NONE;
  }

  private Results withNotes(Results results, double[] wins) {
    if (rowNames().isEmpty() && headingsAreWords()) {
      results.noting("The names were taken from line " + table.line(sheet.header) + ".");
    } else if (!matched && !table.spaced && headingsAreWords()) {
      results.noting(
          "The column names differ from the row names; the columns were taken in the order of the rows.");
    }
    if (rowsHoldLosses) {
      results.noting("The rows are the losers, so each column was read as a player's wins.");
    }
    if (!Arrays.equals(opponents, games)) {
      results.noting("The columns are in another order than the rows, and were matched by name.");
    }
    if (!sheet.symbolsInWords().isEmpty()) {
      results.noting(sheet.symbolsInWords() + ".");
    }
    for (int column : sheet.columns(Column.TOTAL)) {
      int[] wrong =
          IntStream.range(0, n)
              .filter(
                  player ->
                      !(Math.abs(table.cell(sheet.rows[player], column).own() - wins[player])
                          < 1e-6))
              .toArray();
      results.noting(
          wrong.length == 0
              ? "The totals agree with the rows."
              : "The totals disagree with the row of "
                  + results.names.inSentence(wrong)
                  + " ("
                  + table.text(sheet.rows[wrong[0]], column)
                  + " against "
                  + Words.decimal(Math.min(1e8, wins[wrong[0]]), 1)
                  + "). The rows were used.");
    }
    sheet.skippedRows().ifPresent(results::noting);
    return results;
  }

  @Override
  public String description() {
    return !sheet.symbolsInWords().isEmpty()
        ? sheet.symbolsInWords() + "."
        : (rowsHoldLosses
                ? "Each row holds a player's losses. "
                : "Each row holds a player's wins. ")
            + "The players are on lines "
            + table.line(sheet.rows[0])
            + " to "
            + table.line(sheet.rows[n - 1])
            + ", and their games in columns "
            + (games[0] + 1)
            + " to "
            + (games[n - 1] + 1)
            + ".";
  }

  @Override
  public Optional<Preview.Game> example(DraftTournament draft) {
    Matrix matrix = draft.matrix();
    return IntStream.range(1, n)
        .filter(j -> matrix.get(0, j) || matrix.get(j, 0))
        .mapToObj(
            j -> {
              Cell own = row(0)[j];
              Cell other = row(j)[0];
              String score =
                  own.kind() == Cell.Kind.SCORE
                      ? Preview.Game.score(own.own(), own.other())
                      : own.isAmount() || other.isAmount()
                          ? Preview.Game.score(own.own(), other.own())
                          : "";
              return new Preview.Game(
                  table.line(sheet.rows[0]),
                  draft.names().opening(matrix.get(0, j) ? 0 : j),
                  draft.names().opening(matrix.get(0, j) ? j : 0),
                  score);
            })
        .findFirst();
  }
}

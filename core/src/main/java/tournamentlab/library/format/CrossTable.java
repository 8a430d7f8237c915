package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.FixedList;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** A square with a role for every column around it: names, other words, or standings. */
final class CrossTable {
  private final Square square;
  private final Table table;
  private final int n;
  private final int first;
  private final int last;

  /** The columns that hold no games, left to right. */
  private final int[] others;

  /** Filled by {@link #objection}, so that the cells of a large table are visited once. */
  private final CellGrid games;

  private final boolean rowsHoldLosses;
  private double @Nullable [] wins;

  CrossTable(Square square) {
    this.square = square;
    this.table = square.table();
    this.n = square.order();
    int[] ascending = Ints.sorted(square.columns());
    this.first = ascending[0];
    this.last = ascending[n - 1];
    int origin = table.spaced ? -table.widest() : 0;
    this.others =
        Ints.filter(
            Ints.map(Ints.range(table.widest()), place -> origin + place),
            column ->
                (column < first || column > last || column == square.key())
                    && square.count(column, cell -> cell.kind() != Cell.Kind.EMPTY) > 0);
    this.games = new CellGrid(n);
    this.rowsHoldLosses = saysRowsHoldLosses();
  }

  /** Why the table is not accounted for by this square, or null if it is. */
  @Nullable String objection() {
    String ragged = RowLengths.objection(square, first, isNamed());
    if (ragged != null) {
      return ragged;
    }
    for (int i = 0; i < n; i++) {
      int empty = 0;
      for (int j = 0; j < n; j++) {
        int column = square.columns()[j];
        Cell cell = square.cell(i, column);
        games.set(rowsHoldLosses ? j : i, rowsHoldLosses ? i : j, cell);
        if (!cell.fitsAPair()) {
          return line(i)
              + (table.spaced && column == first && table.longestRun(square.top() + i) < n
                  ? Words.entries(table.longestRun(square.top() + i), n)
                  : Words.quote(square.text(i, column))
                      + " where a result is needed, such as 1, 0, W or L")
              + ".";
        }
        empty += cell.kind() == Cell.Kind.EMPTY ? 1 : 0;
      }
      if (empty == n
          && square.key() == Square.NO_KEY
          && !square.headed()
          && square.count(square.columns()[i], cell -> !cell.isBlank()) < n - 1) {
        return line(i) + "no results.";
      }
    }
    int stray = strayRow();
    if (stray >= 0) {
      return "Line " + table.line(stray) + " names a player, but is no row of the table.";
    }
    int unfit = unfitRow();
    if (unfit >= 0) {
      return "Line " + table.line(unfit) + " has results, but does not fit the table.";
    }
    if (endsInTotals()) {
      return line(n - 1) + "totals.";
    }
    int lost = lostColumns(first, -1) + lostColumns(last, 1);
    if (lost > 0) {
      return notSquare(n, n + lost);
    }
    if (n == 1
        && (square.key() == Square.NO_KEY
            ? table.rows() > 1 || others.length > 0
            : table.rows() > 2 || table.widest() > 2)) {
      return TableReader.NOTHING_FOUND;
    }
    return n == 1 && !square.cell(0, first).isPlain() ? TableReader.NOTHING_FOUND : misplacedName();
  }

  /**
   * A row that would be left out though it may be a damaged player's, or −1. Any table has a corner
   * that two players could have, so beside two, marks count as signs of games, and one sign is
   * enough if their rows have cells to spare.
   */
  private int unfitRow() {
    boolean counted =
        Text.number(square.heading(last)) == Text.number(square.heading(first)) + n - 1;
    for (int row = 0; row < (n == 2 ? table.rows() : square.top()); row++) {
      int signs =
          n == 2
              ? table.count(row, cell -> cell.isLikelyResult() || cell.kind() == Cell.Kind.MARK)
              : table.longestRun(
                  row, cell -> cell.isLikelyResult() && cell.kind() != Cell.Kind.WORD);
      if (signs >= (n == 2 && table.longestRun(square.top() + 1) > n ? 1 : n)
          // A rule, or the corner of a header, has marks too.
          && (table.cell(row, 0).isText() || table.count(row, Cell::isLikelyResult) > 0)
          && (row < square.top() || row >= square.top() + n)
          && !(row == square.header()
              ? counted || square.key() != Square.NO_KEY
              : table.isComment(row))) {
        return row;
      }
    }
    return -1;
  }

  /** A row outside the square that has a player's name in the column of names, or −1. */
  private int strayRow() {
    int key = square.key();
    if (key == Square.NO_KEY || square.count(key, Cell::isText) == 0) {
      return -1;
    }
    List<String> names = square.texts(key);
    int[] strays =
        Ints.filter(
            Ints.range(table.rows()),
            row ->
                (row < square.header() || row >= square.top() + n)
                    && table.count(row, cell -> !cell.isBlank()) > 1
                    && names.contains(
                        table.text(row, table.spaced ? table.width(row) + key : key)));
    return strays.length == 0 ? -1 : strays[0];
  }

  /**
   * Whether the last row is called Total and adds up the columns, in a way that no player's games
   * could.
   */
  private boolean endsInTotals() {
    boolean labelled =
        Arrays.stream(others).anyMatch(column -> Headings.isTotals(square.text(n - 1, column)));
    int clashes = square.cell(n - 1, square.columns()[n - 1]).isCount() ? 2 : 0;
    boolean sums = labelled && square.addsUp(square.top() + n - 1, n - 1);
    for (int j = 0; j < n - 1 && sums; j++) {
      double total = square.cell(n - 1, square.columns()[j]).own();
      clashes +=
          total > 1 ? 2 : total > 0 && square.cell(j, square.columns()[n - 1]).own() > 0 ? 1 : 0;
    }
    return labelled && clashes > 1;
  }

  private String line(int player) {
    return "Line " + table.line(square.top() + player) + " has ";
  }

  static String notSquare(int rows, int columns) {
    return "The table has "
        + Words.count(rows, "row")
        + " but "
        + Words.count(columns, "column")
        + " of results. A tournament has one row and one column per player, with the diagonal filled in.";
  }

  private boolean isNamed() {
    return square.key() != Square.NO_KEY
        || Arrays.stream(others).anyMatch(column -> square.count(column, Cell::isText) > 0);
  }

  /**
   * How many columns next to the square hold games too. Beyond a column that holds none, none can.
   */
  private int lostColumns(int edge, int direction) {
    int lost = 0;
    for (int column = edge + direction;
        Ints.contains(others, column) && holdsGames(column);
        column += direction) {
      lost++;
    }
    return lost;
  }

  private boolean holdsGames(int column) {
    String heading = square.heading(column);
    if (column == square.key()
        || (Headings.isStandings(heading) && !couldBeAPlayers(column))
        || Headings.isNames(heading)
        || square.numbersPlayers(column)) {
      return false;
    }
    if (square.header() >= 0
        && !table.spaced
        && Cell.of(square.heading(first)).isNumeric()
        && !heading.isEmpty()) {
      // Where the games are headed by numbers, the heading decides.
      return Text.number(heading) <= n + 1;
    }
    if (square.count(column, Cell::isResult) == 0
        || square.count(column, Cell::isText)
            > (n > 3 || square.count(column, Cell::isPlain) > 1 ? 1 : 0)
        || square.count(column, cell -> cell.kind() == Cell.Kind.FIGURE) > 0) {
      return false;
    }
    if (square.count(column, cell -> cell.kind() == Cell.Kind.WORD) > 0
        && new HashSet<>(square.texts(column)).size() == n
        && square.count(column, Cell::isBlank) == 0
        && (square.count(column, Cell::isText) > 0
            || !hasCell(cell -> cell.kind() == Cell.Kind.WORD && cell.own() != 0.5))) {
      // Beside a longer name, or among games written as numbers, W and L are initials.
      return false;
    }
    if (square.count(column, Cell::isCount) > 0) {
      // Larger numbers are points or ratings, unless the games are counts too.
      return square.count(column, Cell::isLikelyResult) == n
          && !agreesWithRows(column)
          && hasCell(Cell::isCount);
    }
    if (square.count(column, cell -> cell.kind() == Cell.Kind.SCORE) > 0) {
      return hasCell(cell -> cell.kind() == Cell.Kind.SCORE) && square.header() < 0;
    }
    // In a bare matrix, a column of 0s and 1s belongs to a missing row sooner than it holds totals.
    return !(agreesWithRows(column)
        && heading.isEmpty()
        && ((others.length > 1 && (isNamed() || square.numbersPlayers(others[0])))
            || square.cell(0, square.columns()[0]).isBlank()));
  }

  /** Whether a player is called what the column is headed, and it is no column of numbers. */
  private boolean couldBeAPlayers(int column) {
    return square.key() != Square.NO_KEY
        && square.texts(square.key()).contains(square.heading(column))
        && square.count(column, Cell::isNumeric) < n;
  }

  private boolean hasCell(Predicate<Cell> test) {
    return Arrays.stream(square.columns()).anyMatch(column -> square.count(column, test) > 0);
  }

  private double wins(int player) {
    if (wins == null) {
      wins = new double[n];
      for (int i = 0; i < n; i++) {
        for (int column : square.columns()) {
          wins[i] +=
              square.cell(i, column).isResult() ? Math.max(0, square.cell(i, column).result()) : 0;
        }
      }
    }
    return wins[player];
  }

  private int[] disagreeing(int column) {
    return Ints.filter(Ints.range(n), player -> square.cell(player, column).own() != wins(player));
  }

  private boolean agreesWithRows(int column) {
    return square.count(column, Cell::isNumeric) == n && 2 * disagreeing(column).length < n;
  }

  /** Headings that only partly match the rows' names must not be taken in the rows' order. */
  private @Nullable String misplacedName() {
    List<String> names = square.key() == Square.NO_KEY && square.header() >= 0 ? rowNames() : null;
    if (names == null || Cell.of(square.heading(table.spaced ? -1 : first)).isNumeric()) {
      return null;
    }
    String line =
        " "
            + String.join(
                " ",
                FixedList.computed(
                    table.width(square.header()), place -> table.text(square.header(), place)))
            + " ";
    for (int i = 0, seen = 0; i < n; i++) {
      String heading = square.heading(square.columns()[i]);
      int at = table.spaced ? line.indexOf(" " + names.get(i) + " ", seen) : 0;
      if (table.spaced
          ? at < 0 && line.contains(" " + names.get(i) + " ")
          : !heading.equals(names.get(i)) && names.contains(heading)) {
        return "Line "
            + table.line(square.header())
            + " has "
            + Words.quote(table.spaced ? names.get(i) : heading)
            + " out of the rows' order, and "
            + (table.spaced
                ? "names of several words cannot be matched; put tabs or commas between the cells."
                : "not every name matches a row.");
      }
      seen = Math.max(seen, at);
    }
    return null;
  }

  Interpretation interpretation() {
    int from = square.place(0, first) + 1;
    return new Interpretation(
        "The players are on lines "
            + table.line(square.top())
            + " to "
            + table.line(square.top() + n - 1)
            + ", and their games in columns "
            + from
            + " to "
            + (from + last - first)
            + ".",
        this::results);
  }

  private Results results() {
    List<String> notes = new ArrayList<>();
    Results results = new Results(games, Names.of(names(notes), n));
    int[] columns = square.columns();
    if (rowsHoldLosses) {
      notes.add(
          "The corner says that the rows are the losers, so each column was read as a player's wins.");
    }
    if (!Arrays.equals(columns, Ints.sorted(columns))) {
      notes.add("The columns are in another order than the rows, and were matched by name.");
    }
    noteTotals(results.names, notes);
    int above = square.header() < 0 ? square.top() : square.header();
    int skipped = above + table.rows() - square.top() - n;
    if (skipped > 0) {
      notes.add(
          "Took "
              + Words.count(skipped, "line")
              + " as titles, remarks or totals, from line "
              + table.line(above > 0 ? 0 : square.top() + n)
              + " on.");
    }
    results.notes.addAll(notes);
    return results;
  }

  /**
   * Whether a corner such as "Loser\Winner" says so, wherever it stands, or "Loser" heads the
   * names.
   */
  private boolean saysRowsHoldLosses() {
    for (int row = 0; row < square.top(); row++) {
      String words = "";
      for (int place = 0; place < table.width(row); place++) {
        boolean overGames =
            row == square.header() && Ints.contains(square.columns(), place + square.shift());
        String word = overGames ? "" : Headings.letters(table.text(row, place));
        // In a blank-separated table the corner may span cells.
        words = table.spaced ? words + word : word;
        if (words.contains("winnerloser")) {
          return false;
        }
        if (words.contains("loserwinner")
            || (row == square.header()
                && words.equals("loser")
                && (place + square.shift() == square.key()
                    || place + square.shift() == first - 1))) {
          return true;
        }
      }
    }
    return false;
  }

  private void noteTotals(Names names, List<String> notes) {
    for (int column : others) {
      if (square.count(column, Cell::isNumeric) == n
          && column != square.key()
          && !square.numbersPlayers(column)
          && (Headings.isTotals(square.heading(column)) || agreesWithRows(column))) {
        int[] wrong = disagreeing(column);
        notes.add(
            wrong.length == 0
                ? "The totals agree with the rows."
                : "The totals disagree with the row of "
                    + names.inSentence(wrong)
                    + " ("
                    + square.text(wrong[0], column)
                    + " against "
                    + Words.decimal(Math.min(1e8, wins(wrong[0])), 1)
                    + "). The rows were used.");
        return;
      }
    }
  }

  private @Nullable List<String> names(List<String> notes) {
    int key = square.key();
    if (key != Square.NO_KEY
        && (!isNumbering(key) || square.heading(key).equals(MatrixWriter.NAMES_CORNER))) {
      return square.texts(key);
    }
    List<String> names = rowNames();
    List<String> headings =
        FixedList.computed(n, player -> square.heading(square.columns()[player]));
    boolean words =
        square.header() >= 0
            && !headings.contains("")
            && headings.stream().filter(CrossTable::isWord).count() > n / 2;
    if (names != null && words && !table.spaced && !names.equals(headings)) {
      notes.add(
          "The column names differ from the row names; the columns were taken in the order of the rows.");
    }
    if (names == null
        && words
        && (!table.spaced || table.width(square.header()) == table.width(square.top()))) {
      notes.add("The names were taken from line " + table.line(square.header()) + ".");
      return headings;
    }
    return names;
  }

  /**
   * Whether the column holds the numbers from 0 or 1 on; in any order, if there are names beside
   * it.
   */
  private boolean isNumbering(int column) {
    return square.numbersPlayers(column)
        || (square.count(column, Cell::isNumeric) == n
            && !table.spaced
            && Arrays.stream(others).anyMatch(other -> square.count(other, Cell::isText) == n));
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && !Cell.of(text).isNumeric() && !text.endsWith("]");
  }

  private @Nullable List<String> rowNames() {
    return table.spaced ? SpacedNames.before(square, first) : nameColumn();
  }

  /**
   * The column that is headed as the names; failing that, the first whose words tell the players
   * apart.
   */
  private @Nullable List<String> nameColumn() {
    List<String> best = null;
    int bestRank = 0;
    for (int column : others) {
      List<String> texts = square.texts(column);
      boolean words =
          square.count(column, Cell::isText) > 0
              || (square.count(column, cell -> cell.couldBeName() || cell.isBlank()) == n
                  && square.count(column, Cell::isNumeric) < 2);
      boolean headed = Headings.isNames(square.heading(column)) && !square.numbersPlayers(column);
      if (texts.contains("")
          || !(headed || (words && !texts.get(0).endsWith(",]")))
          || (!headed && Headings.isStandings(square.heading(column)))) {
        continue;
      }
      boolean distinct = new HashSet<>(texts).size() == n;
      int rank =
          headed
              ? (distinct ? 4 : 3)
              : texts.stream().filter(SpacedNames::isTitle).count() == n
                  ? 0
                  : distinct ? 2 : column < first ? 1 : 0;
      if (rank > bestRank) {
        best = texts;
        bestRank = rank;
      }
    }
    return best;
  }
}

package tournamentlab.library.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Ints;

/** A list of games: a row for each, and two columns for its players. */
final class GameTable {
  private static final int MOST_REMARKS = 24;
  private static final int MOST_COLUMNS = 60;

  /**
   * The rows that show what a column holds. All rows are checked against that when they are read.
   */
  private static final int SAMPLE = 400;

  final Table table;
  final int header;
  final int top;
  final int end;
  final int first;
  final int second;
  private final boolean knownHeadings;

  private GameTable(
      Table table, int header, int top, int first, int second, boolean knownHeadings) {
    this.table = table;
    this.header = header;
    this.top = top;
    this.first = first;
    this.second = second;
    this.knownHeadings = knownHeadings;
    int last = table.rows() - 1;
    while (last > top && table.rows() - last < MOST_REMARKS && isRemark(last)) {
      last--;
    }
    this.end = last + 1;
  }

  /** The list that the table is, by its headings or by names that recur; otherwise null. */
  static @Nullable GameTable find(Table table) {
    for (int row = 0; row < Math.min(MOST_REMARKS, table.rows()); row++) {
      GameTable headed = under(table, row);
      if (headed != null) {
        return headed;
      }
    }
    if (table.widest() > MOST_COLUMNS) {
      return null;
    }
    for (int first = 0; first < table.widest(); first++) {
      for (int second = first + 1; second < table.widest(); second++) {
        if (shareNames(table, first, second)) {
          return unheaded(table, first, second);
        }
      }
    }
    // Target beside Weight lacks a column, whereas an unknown heading may be that of the players.
    return lonePlayerHeading(table) != null
            && headed(table, 0, Ints.range(table.width(0)), Headings.Role.UNKNOWN).length == 0
        ? null
        : twoColumns(table);
  }

  private static int[] headed(Table table, int row, int[] words, Headings.Role role) {
    return Ints.filter(words, column -> Headings.role(table.text(row, column)) == role);
  }

  private static @Nullable GameTable under(Table table, int row) {
    int[] words =
        Ints.filter(
            Ints.range(Math.min(MOST_COLUMNS, table.width(row))),
            column -> table.cell(row, column).isText());
    int[] columns =
        Ints.concat(
            headed(table, row, words, Headings.Role.WINNER),
            headed(table, row, words, Headings.Role.LOSER));
    if (columns.length != 2
        || Headings.role(table.text(row, columns[0]))
            == Headings.role(table.text(row, columns[1]))) {
      columns =
          Ints.concat(
              headed(table, row, words, Headings.Role.SOURCE),
              headed(table, row, words, Headings.Role.TARGET));
    }
    if (columns.length != 2) {
      columns = headed(table, row, words, Headings.Role.SIDE);
      // "Name" and "Team" head a cross table's margin as well.
      if (columns.length != 2
          || !(shareNames(table, columns[0], columns[1])
              || Headings.side(table.text(row, columns[1])) > 0)) {
        return null;
      }
    }
    // A row of units under the headings has neither players nor results.
    boolean units =
        row + 2 < table.rows()
            && table.idAt(row + 1, columns[0]) + table.idAt(row + 1, columns[1]) == 0
            && table.count(row + 1, Cell::isResult) == 0;
    GameTable games =
        new GameTable(table, row, row + (units ? 2 : 1), columns[0], columns[1], true);
    // A game of two players who happen to be called so is no header.
    boolean players =
        games.plays(table.idAt(row, columns[0]))
            && games.plays(table.idAt(row, columns[1]))
            && !games.pairs(row);
    return players
            || (row > 0
                && games.plays(table.idAt(row - 1, columns[0]))
                && games.plays(table.idAt(row - 1, columns[1])))
        ? null
        : games;
  }

  /**
   * Whether names recur in both columns, and some name stands in both. A cross table has each once.
   */
  private static boolean shareNames(Table table, int first, int second) {
    // From both ends, since a list in the order of its winners may start with one name only.
    int[] sample =
        Ints.map(
            Ints.range(Math.min(SAMPLE, table.rows())),
            at -> at % 2 == 0 ? at / 2 : table.rows() - 1 - at / 2);
    int[] rows =
        Ints.filter(
            sample,
            row -> table.cell(row, first).couldBeName() && table.cell(row, second).couldBeName());
    int words =
        (int)
            Arrays.stream(rows)
                .filter(row -> table.cell(row, first).isText() || table.cell(row, second).isText())
                .count();
    int[] left = Ints.map(rows, row -> table.idAt(row, first));
    int[] right = Ints.map(rows, row -> table.idAt(row, second));
    if (words < 2
        || holdsOnlyResults(table, rows, first)
        || holdsOnlyResults(table, rows, second)
        || 2 * words < rows.length
        || 2 * rows.length <= sample.length
        || 3 * IntStream.range(0, rows.length).filter(at -> left[at] == right[at]).count()
            > rows.length + 1) {
      return false;
    }
    int[] both = Ints.concat(left, right);
    IntPredicate recurs = id -> Arrays.stream(both).filter(other -> other == id).count() > 1;
    if (rows.length == 2) {
      return Arrays.stream(both).filter(recurs).count() == 2
          && table.cell(rows[0], first).isText()
          && table.cell(rows[1], second).isText()
          && table.longestRun(rows[1]) < 3
          && !SpacedNames.isTitle(table.text(rows[0], first));
    }
    return Arrays.stream(left).anyMatch(id -> Ints.contains(right, id))
        && 2 * Arrays.stream(left).filter(recurs).count() >= rows.length
        && 2 * Arrays.stream(right).filter(recurs).count() >= rows.length;
  }

  /**
   * Beside more columns, one of nothing but W and L holds results, even if two players are called
   * so.
   */
  private static boolean holdsOnlyResults(Table table, int[] rows, int column) {
    return table.count(rows[0], cell -> cell.kind() != Cell.Kind.EMPTY) > 2
        && Arrays.stream(rows).noneMatch(row -> !table.cell(row, column).isLikelyResult());
  }

  private static GameTable unheaded(Table table, int first, int second) {
    int top = 0;
    GameTable games = new GameTable(table, -1, 0, first, second, false);
    while (top < Math.min(MOST_REMARKS, table.rows() - 1) && games.isOutsider(top)) {
      top++;
    }
    boolean header =
        top > 0
            && table.idAt(top - 1, first) != 0
            && table.idAt(top - 1, second) != 0
            && table.width(top - 1) == table.width(top);
    return new GameTable(table, header ? top - 1 : -1, top, first, second, false);
  }

  /**
   * A table of pairs, perhaps with a constant weight or a score, unless it is a matrix of two
   * players.
   */
  private static @Nullable GameTable twoColumns(Table table) {
    int last = table.rows() - 1;
    int[] filled = Ints.filter(Ints.range(table.widest()), column -> table.idAt(last, column) != 0);
    if (filled.length < 2 || filled.length > 4 || filled[1] != filled[0] + 1) {
      return null;
    }
    GameTable games = unheaded(table, filled[0], filled[1]);
    int rows = games.end - games.top;
    if (table.cell(last, filled[0]).kind() == Cell.Kind.SCORE
        || table.cell(last, filled[1]).kind() == Cell.Kind.SCORE) {
      return null;
    }
    boolean words = table.cell(last, filled[0]).isText() && table.cell(last, filled[1]).isText();
    if (rows == 1) {
      // Two words with a blank between them could be any text, and so could two pieces of a line.
      return table.rows() == 1
              && table.idAt(last, filled[0]) != table.idAt(last, filled[1])
              && (words
                  ? !table.spaced && table.count(last, Cell::isText) == 2
                  : filled.length == 2 && (!table.spaced || table.count(last, Cell::isText) == 0))
              && isOneName(table, filled[0])
              && isOneName(table, filled[1])
          ? games
          : null;
    }
    if (filled.length > 2) {
      boolean outcomes =
          filled.length == 3
              && games.all(filled[2], cell -> cell.own() == 1 || cell.kind() == Cell.Kind.SCORE);
      boolean numerals =
          games.all(filled[0], Cell::isNumeric) && games.all(filled[1], Cell::isNumeric);
      return outcomes
              && numerals
              && (rows > 3 || (rows == 3 && table.cell(last - 1, filled[1]).own() > 1))
              && !games.all(filled[1], cell -> !cell.isCount())
          ? games
          : null;
    }
    for (int row = games.top; row < games.end; row++) {
      if (table.count(row, cell -> cell.kind() != Cell.Kind.EMPTY) > 2 && !words) {
        return null;
      }
    }
    boolean matrix =
        table.rows() <= 3
            && !table.cell(last - 1, filled[0]).isCount()
            && !table.cell(last, filled[1]).isCount()
            && table.longestRun(last) + table.longestRun(last - 1) == 4
            && (table.rows() == 2 || table.longestRun(0) < 2 || table.isComment(0));
    boolean digits =
        rows > 3
            && games.all(filled[0], cell -> !cell.isCount())
            && games.all(filled[1], cell -> !cell.isCount())
            && games.most(row -> table.count(row, Cell::isNumeric) > 1);
    return matrix || digits ? null : games;
  }

  /** Whether a cell of the first row is a small number, or is one third letters at least. */
  private static boolean isOneName(Table table, int column) {
    String text = table.text(0, column);
    return table.cell(0, column).isLikelyResult()
        || 3 * Headings.letters(text).length() >= text.length();
  }

  /**
   * The heading of a column of players that has no partner, such as Winner without Loser; or null.
   */
  static @Nullable String lonePlayerHeading(Table table) {
    int[] columns =
        Ints.filter(
            Ints.range(table.rows() < 3 ? 0 : Math.min(MOST_COLUMNS, table.width(0))),
            column -> Headings.isOneOfTwoPlayers(table.text(0, column)));
    boolean alone =
        columns.length == 1
            && IntStream.range(0, Math.min(SAMPLE, table.rows()))
                    .filter(
                        row ->
                            table.idAt(row, 0) == table.idAt(0, columns[0])
                                || table.idAt(row, 1) == table.idAt(0, columns[0]))
                    .count()
                <= 1;
    return alone && 2 * table.count(0, Cell::isText) > table.width(0)
        ? table.text(0, columns[0])
        : null;
  }

  boolean hasKnownHeadings() {
    return knownHeadings;
  }

  private int sampleEnd() {
    return Math.min(end, top + SAMPLE);
  }

  /** Whether every cell of a column passes the test, as far as the sample goes. */
  boolean all(int column, Predicate<Cell> test) {
    return rowsWhere(row -> test.test(table.cell(row, column))) == sampleEnd() - top;
  }

  /** Whether more than half of the sampled rows pass the test. */
  boolean most(IntPredicate test) {
    return 2 * rowsWhere(test) > sampleEnd() - top;
  }

  int rowsWhere(IntPredicate test) {
    return (int) IntStream.range(0, sampleEnd() - top).filter(at -> test.test(top + at)).count();
  }

  private boolean playsOutside(int id, int skipped, int stop) {
    for (int row = top; row < stop && id != 0; row++) {
      if (row != skipped && (table.idAt(row, first) == id || table.idAt(row, second) == id)) {
        return true;
      }
    }
    return false;
  }

  private boolean plays(int id) {
    return playsOutside(id, -1, end);
  }

  /** Whether the two players of this row meet in a row of the list. */
  private boolean pairs(int row) {
    int one = table.idAt(row, first);
    int other = table.idAt(row, second);
    return rowsWhere(
            each ->
                (table.idAt(each, first) == one && table.idAt(each, second) == other)
                    || (table.idAt(each, first) == other && table.idAt(each, second) == one))
        > 0;
  }

  /** Whether the row names no player of any other row, and holds no results. */
  private boolean isOutsider(int row) {
    return table.rows() > 2
        && table.isRemark(row)
        && !playsOutside(table.idAt(row, first), row, table.rows())
        && !playsOutside(table.idAt(row, second), row, table.rows());
  }

  /**
   * A closing row that is no game: it lacks a player's cell or has another shape, and names no
   * player.
   */
  private boolean isRemark(int row) {
    boolean shaped =
        table.idAt(row, first) != 0
            && table.idAt(row, second) != 0
            && (!table.spaced || table.width(row) == table.width(top));
    return !shaped
        && !playsOutside(table.idAt(row, first), row, row)
        && !playsOutside(table.idAt(row, second), row, row);
  }

  List<Interpretation> readings() {
    return new GameColumns(this).readings();
  }
}

package tournamentlab.io.read.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ids;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Words;

/**
 * Checks that a layout fits a table. Every layout goes through this check, whether it was guessed
 * or given by the user: the roles must make up a list of games or a square cross table, and every
 * cell that has a role must make sense in that role.
 *
 * <p>Who won plays no part in the check. A draw, a missing game or a pair in which both players won
 * is a fault of the results and not of the layout, so it can never make another layout look better.
 */
public final class LayoutValidator {
  private final Sheet sheet;
  private final Table table;
  private final int[] rows;

  private LayoutValidator(Sheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table;
    this.rows = sheet.rows;
    for (Column role : sheet.layout.columns()) {
      if (!Roles.of(sheet.layout.kind()).contains(role)) {
        throw new Misfit(
            Words.capitalised(sheet.name(sheet.column(role)))
                + " has the role "
                + Words.quote(Ids.of(role))
                + ", which belongs to the other kind of table.");
      }
    }
  }

  /** The table's games under a layout. The job throws a {@link Misfit} if it does not fit. */
  public static Job<Extraction> check(Table table, Layout layout) {
    return Job.of(() -> new LayoutValidator(new Sheet(table, layout)))
        .then(
            validator ->
                switch (layout.kind()) {
                  case LIST -> validator.checkList();
                  case CROSS_TABLE -> validator.checkCrossTable();
                });
  }

  public static String notSquare(int rows, int columns) {
    return "The table has "
        + Words.count(rows, "row")
        + " but "
        + Words.count(columns, "column")
        + " of results. A tournament has one row and one column per player, with the diagonal filled in.";
  }

  private Job<Extraction> checkList() {

    for (Column role :
        List.of(
            Column.FIRST, Column.SECOND, Column.FIRST_SCORE, Column.SECOND_SCORE, Column.COUNT)) {
      int[] columns = sheet.columns(role);
      if (columns.length > 1) {
        throw new Misfit(
            Words.capitalised(sheet.name(columns[0]))
                + " and "
                + sheet.name(columns[1])
                + " have the same role, which only one can have.");
      }
    }
    int sides = sheet.columns(Column.FIRST, Column.SECOND).length;
    if (sides == 1
        || (sides == 0
            && (sheet.columns(Column.WINNER).length != 1
                || sheet.columns(Column.LOSER).length != 1))) {
      throw new Misfit(
          "A list needs two columns of players: the winner and the loser, or the first and the second player.");
    }
    if (sheet.columns(Column.FIRST_SCORE, Column.SECOND_SCORE).length == 1) {
      throw new Misfit("Only one player has a column of scores. The other needs one too.");
    }
    if (rows.length == 0) {
      throw new Misfit("The list has no results in it.");
    }
    if (sides == 2
        && sheet.columns(
                    Column.WINNER,
                    Column.LOSER,
                    Column.FIRST_RESULT,
                    Column.SECOND_RESULT,
                    Column.FIRST_SCORE)
                .length
            == 0) {
      throw new Misfit(
          "The list pairs the players, but no column says who won. It needs a result, a winner, or the two scores.");
    }
    for (int at = 0; table.spaced && at < rows.length; at++) {
      if (table.width(rows[at]) != table.width(rows[0])) {
        throw new Misfit(
            table,
            rows[at],
            "has more or fewer words than the first result; put commas between the names and whatever else a line holds");
      }
    }
    GameList list = new GameList(sheet);
    return Job.forEach(rows.length, 4 * table.widest(), at -> list.game(rows[at]), () -> list);
  }

  private Job<Extraction> checkCrossTable() {

    int n = rows.length;
    int games = sheet.columns(Column.GAMES).length;
    if (n > 1) {
      checkLengths();
    }
    if (n != games || n == 0) {
      throw new Misfit(notSquare(n, games));
    }
    Limits.checkOrder(n);
    CrossTable cross = new CrossTable(sheet);
    checkHeadings(cross);
    return Job.forEach(n, n, i -> checkPlayer(cross, i), () -> cross);
  }

  /**
   * Throws if a row is too short or too long to be read safely. Without names or delimiters to hold
   * the cells in place, there is no telling which opponent each cell of such a row belongs to.
   */
  private void checkLengths() {
    int n = rows.length;
    int[] widths = Ints.map(rows, table::width);
    int[] sorted = Ints.sorted(widths);
    int longest = rows[Ints.indexOf(widths, sorted[n - 1])];
    int other = rows[longest == rows[0] ? 1 : 0];
    if (sorted[n - 1] - sorted[n - 2] >= n
        && table.count(longest, Cell::isResult) >= table.count(other, Cell::isResult) + n - 1) {
      throw new Misfit(
          table, longest, "has far more results than the other rows; a line end may be missing");
    }
    boolean anchored =
        sheet.columns(Column.NAME, Column.LOSER).length > 0
            || table.separator == Layout.Separator.ALIGNED
            || (n > 2 && new HashSet<>(Ints.asList(widths)).size() == n);
    int[] games = sheet.columns(Column.GAMES);
    int margin = games.length == 0 ? 0 : games[0];
    int usual = Math.max(sorted[n / 2], table.spaced ? margin + Math.min(n, games.length) : 0);
    // In a lower triangle each row stops at the diagonal, so no cell is out of place.
    boolean triangle = anchored && IntStream.range(0, n).allMatch(i -> widths[i] == margin + i);
    for (int i = 0; i < n && !triangle; i++) {
      if (table.spaced
          ? widths[i] != usual
          : !anchored && widths[i] < usual - (i == n - 1 ? 1 : 0)) {
        int names =
            table.spaced
                ? table.count(rows[i], Cell::isText)
                    - table.count(rows[Ints.indexOf(widths, sorted[n / 2])], Cell::isText)
                : 0;
        throw new Misfit(
            table,
            rows[i],
            "has "
                + Words.entries(
                    Math.max(0, widths[i] - margin - (widths[i] - names == usual ? 0 : names)),
                    usual - margin));
      }
    }
  }

  /**
   * Throws if the headings match only some of the rows' names, and a heading that does match is out
   * of the rows' order. Columns that cannot all be matched are taken in the order of the rows,
   * which would then be wrong.
   */
  private void checkHeadings(CrossTable cross) {
    List<String> names = cross.rowNames();
    if (sheet.header < 0 || names.isEmpty() || cross.isMatched()) {
      return;
    }
    String line = " " + String.join(" ", table.texts(sheet.header)) + " ";
    Set<String> known = new HashSet<>(names);
    for (int i = 0, seen = 0; i < names.size(); i++) {
      String heading = sheet.heading(cross.column(i));
      int at = table.spaced ? line.indexOf(" " + names.get(i) + " ", seen) : 0;
      if (table.spaced && at < 0 && line.contains(" " + names.get(i) + " ")) {
        throw new Misfit(
            table,
            sheet.header,
            "has "
                + Words.quote(names.get(i))
                + " out of the rows' order, and names of several words cannot be matched; put tabs or commas between the cells");
      } else if (!table.spaced && !heading.equals(names.get(i)) && known.contains(heading)) {
        throw new Misfit(
            table,
            sheet.header,
            "has "
                + Words.quote(heading)
                + " out of the rows' order, and not every name matches a row");
      }
      seen = Math.max(seen, at);
    }
  }

  private void checkPlayer(CrossTable cross, int i) {
    Cell[] cells = cross.row(i);
    for (int j = 0; j < rows.length; j++) {
      Cell cell = cells[j];
      if (cell.isText() || (i == j && !cell.fitsTheDiagonal())) {
        throw new Misfit(
            table,
            rows[i],
            "has "
                + Words.quote(table.text(rows[i], cross.column(j)))
                + (cell.isText()
                    ? " where a result is needed, such as 1, 0, W or L"
                    : " on the diagonal, where only 0, 1 or a symbol for no game can stand"));
      }
    }
    if (rows.length == 1 && !cells[0].isPlain()) {
      throw new Misfit(Misfit.NOTHING_FOUND);
    }
  }
}

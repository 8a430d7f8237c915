package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;

/**
 * Lists the squares that account for every row of a table: each is a remark, the header, a player
 * or a row of totals. No square leaves out a row that holds results.
 */
final class SquareFinder {
  /** How many remarks may stand at either end, and how many other columns on either side. */
  private static final int MARGIN = 24;

  private final Table table;
  private final List<Square> found = new ArrayList<>();

  private SquareFinder(Table table) {
    this.table = table;
  }

  static List<Square> all(Table table) {
    SquareFinder finder = new SquareFinder(table);
    int rows = table.rows();
    int firstResults = 0;
    while (firstResults < rows && table.isRemark(firstResults)) {
      firstResults++;
    }
    // A header of numbers looks like results, so the players may start below it, or below a rule
    // under it.
    int lastTop =
        firstResults
            + (firstResults + 2 < rows && finder.headerAbove(firstResults + 2) == firstResults
                ? 2
                : 1);
    int lastResults = rows - 1;
    while (lastResults > 0 && (table.isRemark(lastResults) || finder.isTotals(lastResults))) {
      lastResults--;
    }
    // A row with one result or none may be a player's too, so the ends are tried in turn.
    for (int top = Math.max(0, firstResults - MARGIN); top <= lastTop && top < rows; top++) {
      for (int end = Math.max(top, lastResults) + 1;
          end <= Math.min(rows, lastResults + 1 + MARGIN);
          end++) {
        if (end - top <= table.widest() + 1 && end - top <= Limits.PLAYERS) {
          finder.addSquares(
              top,
              end - top,
              top <= firstResults || table.count(top - 1, Cell::isText) >= Math.max(4, end - top));
        }
      }
    }
    return finder.found;
  }

  /** Whether the row is labelled as totals. A player of that name has a column too, which tells. */
  private boolean isTotals(int row) {
    for (int column = 0; column < 3; column++) {
      String label = table.text(row, column);
      if (table.cell(row, column).isText()
          && (Headings.isTotals(label) || Headings.letters(label).startsWith("los"))) {
        return table.count(
                    row,
                    cell ->
                        cell.kind() == Cell.Kind.MARK
                            || (cell.isLikelyResult() && cell.result() < 1))
                == 0
            || table.count(row, cell -> cell.isCount() && cell.isLikelyResult()) > 0;
      }
    }
    return false;
  }

  /**
   * The row above, or the one above that if it holds only marks, as a rule or a row of units does.
   */
  private int headerAbove(int top) {
    return top > 1 && table.count(top - 1, Cell::isBlank) == table.width(top - 1)
        ? top - 2
        : top - 1;
  }

  private void addSquares(int top, int n, boolean mayLackHeader) {
    int header = headerAbove(top);
    if (header >= 0 && table.width(header) >= n) {
      // Headings that are no words must all differ, which those of a large bare matrix cannot.
      if (table.distinctTexts() > n || table.count(header, Cell::isText) > 0) {
        addNamed(header, top, n);
      }
      addNumbered(header, top, n);
    }
    if (mayLackHeader) {
      header =
          header >= 0 && table.width(header) >= n && !table.text(header, 1).equals("=")
              ? header
              : -1;
      int shift = table.spaced && header >= 0 ? -table.width(header) : 0;
      for (int start : starts(top, n)) {
        offer(
            new Square(
                table,
                header,
                shift,
                top,
                Ints.map(Ints.range(n), i -> start + i),
                Square.NO_KEY,
                false),
            start);
      }
    }
  }

  /**
   * Keeps a square unless a column of words, or nothing at all, is where its games should start.
   */
  private void offer(Square square, int start) {
    int n = square.order();
    int empty = square.count(start, cell -> cell.kind() == Cell.Kind.EMPTY);
    // The bar that opens each row makes an empty column, which would be half of two players' games.
    boolean margin = start == 0 && n == 2 && empty == n;
    if (!margin
        && square.count(start, Cell::isText) < Math.max(n - 1, Math.min(n, 3))
        && empty + square.count(start + 1, cell -> cell.kind() == Cell.Kind.EMPTY) < 2 * n) {
      found.add(square);
    }
  }

  private int widest(int top, int n) {
    return Ints.sorted(Ints.map(Ints.range(n), player -> table.width(top + player)))[n - 1];
  }

  /** The columns at which a square could start. */
  private int[] starts(int top, int n) {
    int widest = widest(top, n);
    int spare = widest - n;
    int[] offsets =
        Ints.filter(
            Ints.range(Math.max(0, spare + 1)),
            offset -> offset < MARGIN || spare - offset < MARGIN);
    return Ints.map(offsets, offset -> table.spaced ? offset - widest : offset);
  }

  /** Squares whose headings are the entries of one column, in any order. */
  private void addNamed(int header, int top, int n) {
    int widest = widest(top, n);
    for (int place = 0;
        place < widest;
        place = place == MARGIN ? Math.max(place + 1, widest - 2) : place + 1) {
      int key = table.spaced ? place - widest : place;
      int[] ids =
          Ints.map(
              Ints.range(n),
              player ->
                  table.idAt(top + player, table.spaced ? table.width(top + player) + key : key));
      int[] sorted = null;
      for (int start = 0;
          start + n <= table.width(header) && start <= MARGIN && !Ints.contains(ids, 0);
          start++) {
        if (!Ints.contains(ids, table.idAt(header, start))) {
          continue;
        }
        int first = start;
        // A key column may stand among the games, under an empty heading.
        boolean inside =
            !table.spaced && key > start && key < start + n && table.idAt(header, key) == 0;
        int[] places =
            Ints.map(Ints.range(n), i -> first + i + (inside && first + i >= key ? 1 : 0));
        int[] headings = Ints.map(places, at -> table.idAt(header, at));
        sorted = sorted == null ? Ints.sorted(ids) : sorted;
        if (Arrays.equals(sorted, Ints.sorted(headings))) {
          int[] byRow = Ints.sortedBy(Ints.range(n), ids);
          int[] byHeading = Ints.sortedBy(Ints.range(n), headings);
          int[] matched = new int[n];
          for (int i = 0; i < n; i++) {
            matched[byRow[i]] = places[byHeading[i]];
          }
          addUnder(header, top, matched, key);
        }
      }
    }
  }

  /** Squares whose headings count from 1, or from 0. */
  private void addNumbered(int header, int top, int n) {
    for (int start = 0; start + n <= table.width(header) && start <= MARGIN && n > 1; start++) {
      int first = start;
      double least = Text.number(table.text(header, start));
      if ((least == 1 || (least == 0 && n > 2))
          && IntStream.range(0, n)
              .noneMatch(i -> Text.number(table.text(header, first + i)) != least + i)) {
        addUnder(header, top, Ints.map(Ints.range(n), i -> first + i), Square.NO_KEY);
      }
    }
  }

  /** Adds the squares under the headings at these places of a row, if that can be a header. */
  private void addUnder(int header, int top, int[] places, int key) {
    int n = places.length;
    int[] ascending = Ints.sorted(places);
    int likeGames = 0;
    for (int place = 0; place < table.width(header); place++) {
      Cell cell = table.cell(header, place);
      boolean beside = place < ascending[0] || place > ascending[n - 1];
      // One number more is the heading of a row that is missing, which is reported later.
      if (beside
          && cell.isLikelyResult()
          && cell.kind() != Cell.Kind.WORD
          && !(place > ascending[0] && cell.own() == n + 1)) {
        return;
      }
      likeGames +=
          beside && (cell.kind() == Cell.Kind.WORD || cell.kind() == Cell.Kind.MARK) ? 1 : 0;
    }
    int words =
        (int) Arrays.stream(places).filter(place -> table.cell(header, place).isText()).count();
    int numerals =
        (int) Arrays.stream(places).filter(place -> table.cell(header, place).isNumeric()).count();
    String corner =
        key == Square.NO_KEY || (!table.spaced && key >= ascending[0] && key <= ascending[n - 1])
            ? ""
            : table.text(header, table.spaced ? table.width(header) + key : key);
    boolean namedCorner = Headings.isNames(corner) || Headings.statesDirection(corner);
    if (key != Square.NO_KEY && words == 0 && !namedCorner) {
      // Results are no names, unless they differ from each other and the corner shows a header.
      boolean distinct =
          new HashSet<>(Ints.asList(Ints.map(places, place -> table.idAt(header, place)))).size()
              == n;
      boolean plain =
          Arrays.equals(places, ascending)
              && corner.isEmpty()
              && table.count(header, cell -> cell.kind() != Cell.Kind.EMPTY) == n
              && (table.spaced || key <= ascending[0]);
      // A player's place in the standings is not its number.
      boolean numbers =
          numerals == n
              && n > 2
              && Arrays.stream(places).filter(place -> table.cell(header, place).isCount()).count()
                  >= n - 2
              && (Arrays.equals(places, ascending)
                  || !Headings.isStandings(corner)
                  || Headings.isNumbers(corner));
      if (!distinct || !(plain || numbers)) {
        return;
      }
    }
    boolean headed =
        words > 0
            || (namedCorner && (n > 2 || ascending[0] == 1))
            || (table.count(header, Cell::isText) > 0 && n > 2 && likeGames < n);
    // R leaves out the corner cell, and blank-separated headers often leave out more.
    int aligned = table.spaced ? -table.width(header) : 0;
    int cornerless =
        key == Square.NO_KEY ? widest(top, n) - table.width(header) : key + 1 - ascending[0];
    int[] shifts =
        table.spaced
            ? Ints.map(starts(top, n), start -> start - ascending[0])
            : ascending[0] == 0
                    && cornerless > 0
                    && table.width(header) + cornerless <= widest(top, n)
                ? new int[] {0, cornerless}
                : new int[] {0};
    for (int shift :
        Ints.concat(
            Ints.filter(shifts, each -> each == aligned),
            Ints.filter(shifts, each -> each != aligned))) {
      int[] columns = Ints.map(places, place -> place + shift);
      if (!Ints.contains(columns, key)) {
        offer(new Square(table, header, shift, top, columns, key, headed), ascending[0] + shift);
      }
    }
  }
}

package tournamentlab.io.read.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.io.read.layout.CrossTable;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Headings.InList;
import tournamentlab.io.read.table.Headings.Side;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;

/**
 * Where a list of games might lie: its rows, and the two columns of its players.
 *
 * @param header the row of headings, or −1
 * @param top the first game's row; the others follow it, up to {@code end}
 * @param headed whether the headings say that these columns hold the players
 */
record PlayerColumns(
    Table table, int header, int top, int end, int left, int right, boolean headed) {
  /**
   * How many columns of a list are examined. Any further columns are skipped unless the user gives
   * them a role.
   */
  static final int MOST_COLUMNS = 60;

  /**
   * How many rows are examined to guess what a column holds. The validator later checks every row.
   */
  private static final int SAMPLE = 400;

  /**
   * Finds a list of games in the table, if there is one. The players' columns are recognised by
   * their headings; failing that, by names that recur in two columns; and failing that, by the rows
   * being bare pairs such as "1 2".
   */
  static Optional<PlayerColumns> find(Table table) {
    return IntStream.range(0, Math.min(Rows.MARGIN, table.rows()))
        .mapToObj(row -> under(table, row))
        .flatMap(Optional::stream)
        .findFirst()
        .or(
            () ->
                table.widest() > MOST_COLUMNS
                    ? Optional.empty()
                    : byNames(table).or(() -> asPairs(table)));
  }

  /** A list to start from where none was found: the first two columns. */
  static PlayerColumns fallback(Table table) {
    return unheaded(table, 0, 1);
  }

  private static PlayerColumns of(
      Table table, int header, int top, int left, int right, boolean headed) {
    PlayerColumns all = new PlayerColumns(table, header, top, table.rows(), left, right, headed);
    int end = table.rows();
    while (end - 1 > top && table.rows() - end < Rows.MARGIN && all.isFooter(end - 1)) {
      end--;
    }
    return new PlayerColumns(table, header, top, end, left, right, headed);
  }

  private static int[] headedAs(Table table, int row, InList role) {
    return IntStream.range(0, Math.min(MOST_COLUMNS, table.width(row)))
        .filter(
            column ->
                table.cell(row, column).isText()
                    && Headings.of(table.text(row, column)).inList() == role)
        .toArray();
  }

  private static int[] oneOfEach(Table table, int row, InList one, InList other) {
    int[] first = headedAs(table, row, one);
    int[] second = headedAs(table, row, other);
    return first.length == 1 && second.length == 1
        ? Ints.sorted(Ints.concat(first, second))
        : new int[0];
  }

  private static Optional<PlayerColumns> under(Table table, int row) {
    int[] sides = headedAs(table, row, InList.PLAYER);
    // Two headings such as "Name" and "Team" also occur beside the games of a cross table. They are
    // taken as the two sides of a game only if a heading names a side, as "Home" does, or if the
    // two columns share names.
    boolean twoSides =
        sides.length == 2
            && (Arrays.stream(sides)
                    .anyMatch(column -> Headings.of(table.text(row, column)).side() != Side.EITHER)
                || shareNames(table, sides[0], sides[1]));
    // A row of units under the headings has neither players nor results.
    boolean units = row + 2 < table.rows() && table.count(row + 1, Cell::isResult) == 0;
    return Stream.of(
            oneOfEach(table, row, InList.WINNER, InList.LOSER),
            oneOfEach(table, row, InList.SOURCE, InList.TARGET),
            twoSides ? sides : new int[0])
        .filter(columns -> columns.length == 2)
        .findFirst()
        .map(
            columns ->
                of(
                    table,
                    row,
                    row
                        + (units
                                && table.idAt(row + 1, columns[0]) + table.idAt(row + 1, columns[1])
                                    == 0
                            ? 2
                            : 1),
                    columns[0],
                    columns[1],
                    true))
        // Two players may happen to have names such as "Home" and "Away". If both play in other
        // rows, this row is their game rather than a header, unless that game is listed further
        // down. Nor is this row a header if the row above it is a game.
        .filter(
            list ->
                (!list.bothPlayElsewhere(row)
                        || list.rowsWhere(other -> list.samePair(row, other)) > 0)
                    && (row == 0 || !list.bothPlayElsewhere(row - 1)));
  }

  /**
   * Finds the players' columns as two columns that share names. A third column that names each
   * game's winner shares those names too, but it often repeats a player of its own row. So the two
   * columns that are equal in the fewest rows are chosen.
   */
  private static Optional<PlayerColumns> byNames(Table table) {
    List<PlayerColumns> found = new ArrayList<>();
    for (int left = 0; left < table.widest(); left++) {
      for (int right = left + 1; right < table.widest(); right++) {
        if (shareNames(table, left, right)) {
          found.add(unheaded(table, left, right));
        }
      }
    }
    return found.stream()
        .min(
            Comparator.comparing(
                list ->
                    list.rowsWhere(
                        row -> table.idAt(row, list.left) == table.idAt(row, list.right))));
  }

  /**
   * Whether two columns look like the players of a list of games: names recur in them, and some
   * name stands in both. In a cross table, by contrast, each name appears in only one row.
   */
  private static boolean shareNames(Table table, int left, int right) {
    // The sample takes rows from both ends of the table, since a list that is sorted by winner may
    // start with many rows that all have the same winner.
    int[] sample =
        IntStream.range(0, Math.min(SAMPLE, table.rows()))
            .map(at -> at % 2 == 0 ? at / 2 : table.rows() - 1 - at / 2)
            .toArray();
    int[] rows =
        Ints.filter(
            sample,
            row -> table.cell(row, left).couldBeName() && table.cell(row, right).couldBeName());
    long words =
        Arrays.stream(rows)
            .filter(row -> table.cell(row, left).isText() || table.cell(row, right).isText())
            .count();
    long alike =
        Arrays.stream(rows).filter(row -> table.idAt(row, left) == table.idAt(row, right)).count();
    // In a table of more than two columns, a column of nothing but W and L holds results, even if
    // two players are called W and L.
    IntPredicate results =
        column ->
            table.count(rows[0], cell -> cell.kind() != Cell.Kind.EMPTY) > 2
                && Arrays.stream(rows).allMatch(row -> table.cell(row, column).isLikelyResult());
    if (words < 2
        || 2 * words < rows.length
        || 2 * rows.length <= sample.length
        || 3 * alike > rows.length + (rows.length > 3 ? 1 : -1)
        || results.test(left)
        || results.test(right)) {
      return false;
    }
    int[] lefts = Ints.map(rows, row -> table.idAt(row, left));
    int[] rights = Ints.map(rows, row -> table.idAt(row, right));
    Map<Integer, Long> uses =
        Arrays.stream(Ints.concat(lefts, rights))
            .boxed()
            .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    IntPredicate recurs = id -> uses.getOrDefault(id, 0L) > 1;
    if (rows.length == 2) {
      return uses.size() == 3
          && table.cell(rows[0], left).isText()
          && table.cell(rows[1], right).isText()
          && Rows.longestRun(table, rows[1]) < 3
          && !CrossTable.isTitle(table.text(rows[0], left));
    }
    // A word that opens nearly every row is part of the names, as in "Team 1".
    IntPredicate prefix =
        id -> 3 * Arrays.stream(lefts).filter(other -> other == id).count() > 2L * rows.length;
    return !(table.spaced && rows.length > 3 && Arrays.stream(lefts).anyMatch(prefix))
        && Arrays.stream(lefts).anyMatch(id -> Ints.contains(rights, id))
        && 2 * Arrays.stream(lefts).filter(recurs).count() >= rows.length
        && 2 * Arrays.stream(rights).filter(recurs).count() >= rows.length;
  }

  /**
   * The list with its players in these two columns, when no known headings show where it starts.
   * The games start at the first row that has results, or has a player who also plays in another
   * row. The row above that is taken as the header if it is just as wide and has both players'
   * columns filled.
   */
  private static PlayerColumns unheaded(Table table, int left, int right) {
    PlayerColumns all = of(table, -1, 0, left, right, false);
    int top = 0;
    while (table.rows() > 2
        && top < Math.min(Rows.MARGIN, table.rows() - 1)
        && (Rows.isRemark(table, top)
            || table.count(top, cell -> cell.isNumeric() || cell.kind() == Cell.Kind.SCORE) == 0)
        && !all.playsElsewhere(top, left)
        && !all.playsElsewhere(top, right)) {
      top++;
    }
    boolean header =
        top > 0
            && table.idAt(top - 1, left) != 0
            && table.idAt(top - 1, right) != 0
            && table.width(top - 1) == table.width(top);
    return of(table, header ? top - 1 : -1, top, left, right, false);
  }

  /**
   * Finds a list whose rows are bare pairs of numbers or of words, perhaps with a weight or a
   * score, such as "1 2" or "1 2 3-0". Rows that could be a small matrix are not taken as such a
   * list.
   */
  private static Optional<PlayerColumns> asPairs(Table table) {
    int last = table.rows() - 1;
    int[] filled =
        IntStream.range(0, table.widest())
            .filter(column -> table.idAt(last, column) != 0)
            .toArray();
    // Headings such as "Target, Weight" show that one column of players is missing, so the rows are
    // not pairs. But if another heading is unknown, as in "Target, Foo", it may head the other
    // players.
    if (filled.length < 2
        || filled.length > 4
        || filled[1] != filled[0] + 1
        || (lonePlayerHeading(table).isPresent()
            && headedAs(table, 0, InList.UNKNOWN).length == 0)) {
      return Optional.empty();
    }
    return Optional.of(unheaded(table, filled[0], filled[1]))
        .filter(list -> list.looksLikePairs(filled));
  }

  private boolean looksLikePairs(int[] filled) {
    int last = table.rows() - 1;
    Cell one = table.cell(last, left);
    Cell other = table.cell(last, right);
    boolean words = one.isText() && other.isText();
    if (one.kind() == Cell.Kind.SCORE || other.kind() == Cell.Kind.SCORE) {
      return false;
    }
    if (end - top == 1) {
      // A single row needs care. Two small words with a blank between them could be any text,
      // and so could two pieces of a line that do not look like names.
      return last == 0
          && table.idAt(0, left) != table.idAt(0, right)
          && isOneName(left)
          && isOneName(right)
          && (words
              ? (!table.spaced || (isCapitalised(left) && isCapitalised(right)))
                  && table.count(0, Cell::isText) == 2
              : filled.length == 2 && (!table.spaced || table.count(0, Cell::isText) == 0));
    }
    if (filled.length > 2) {
      // Three rows of three numbers could be a matrix. They are taken as a list only if the middle
      // cell is above 1, which the diagonal of a matrix cannot hold.
      boolean outcomes =
          filled.length == 3
              && (all(filled[2], cell -> cell.own() == 1 || cell.kind() == Cell.Kind.SCORE)
                  || (end - top > 3
                      && sample().allMatch(row -> table.idAt(row, left) != table.idAt(row, right))
                      && rowsWhere(
                              row ->
                                  table.cell(row, left).isCount()
                                      || table.cell(row, right).isCount())
                          > 1
                      && all(filled[2], Cell::isNumeric)
                      && any(filled[2], cell -> cell.isFigure() || cell.own() > 2)));
      return outcomes
          && all(left, Cell::isWhole)
          && all(right, Cell::isWhole)
          && !all(right, cell -> !cell.isCount())
          && (end - top > 3 || (end - top == 3 && table.cell(last - 1, right).own() > 1));
    }
    boolean wider =
        !words
            && IntStream.range(top, end)
                .anyMatch(row -> table.count(row, cell -> cell.kind() != Cell.Kind.EMPTY) > 2);
    boolean matrix =
        last <= 2
            && !table.cell(last - 1, left).isCount()
            && !other.isCount()
            && Rows.longestRun(table, last) + Rows.longestRun(table, last - 1) == 4
            && (last == 1 || Rows.longestRun(table, 0) < 2 || Rows.isRemark(table, 0));
    boolean digits =
        end - top > 3
            && all(left, cell -> !cell.isCount())
            && all(right, cell -> !cell.isCount())
            && most(row -> table.count(row, Cell::isNumeric) > 1);
    return !wider && !matrix && !digits;
  }

  private boolean isCapitalised(int column) {
    return Character.isUpperCase(table.text(0, column).charAt(0));
  }

  /**
   * Whether a cell of the first row could be a player: it is a small number or the like, or at
   * least a third of its characters are letters.
   */
  private boolean isOneName(int column) {
    return table.cell(0, column).isLikelyResult()
        || 3 * Headings.letters(table.text(0, column)).length() >= table.text(0, column).length();
  }

  /** The heading of a column of players that has no partner, such as Winner without Loser. */
  static Optional<String> lonePlayerHeading(Table table) {
    List<String> headings =
        Stream.of(InList.WINNER, InList.LOSER, InList.SOURCE, InList.TARGET, InList.PLAYER)
            .flatMapToInt(role -> Arrays.stream(headedAs(table, 0, role)))
            .mapToObj(column -> table.text(0, column))
            .filter(heading -> Headings.of(heading).inMargin() != Headings.InMargin.NAMES)
            .toList();
    boolean alone =
        table.rows() > 2
            && headings.size() == 1
            && 2 * table.count(0, Cell::isText) > table.width(0)
            && IntStream.range(1, Math.min(SAMPLE, table.rows()))
                .noneMatch(row -> table.texts(row).contains(headings.get(0)));
    return alone ? Optional.of(headings.get(0)) : Optional.empty();
  }

  String heading(int column) {
    return table.text(header, column);
  }

  /** The first rows of games, which are examined in place of the whole list. */
  IntStream sample() {
    return IntStream.range(top, Math.min(end, top + SAMPLE));
  }

  boolean all(int column, Predicate<Cell> test) {
    return sample().allMatch(row -> test.test(table.cell(row, column)));
  }

  boolean any(int column, Predicate<Cell> test) {
    return !all(column, test.negate());
  }

  boolean most(IntPredicate test) {
    return 2 * rowsWhere(test) > sample().count();
  }

  private long rowsWhere(IntPredicate test) {
    return sample().filter(test).count();
  }

  private boolean samePair(int row, int other) {
    return (table.idAt(row, left) == table.idAt(other, left)
            && table.idAt(row, right) == table.idAt(other, right))
        || (table.idAt(row, left) == table.idAt(other, right)
            && table.idAt(row, right) == table.idAt(other, left));
  }

  private boolean playsElsewhere(int row, int column) {
    int id = table.idAt(row, column);
    return id != 0
        && IntStream.range(0, table.rows())
            .anyMatch(
                other ->
                    other != row
                        && (table.idAt(other, left) == id || table.idAt(other, right) == id));
  }

  private boolean bothPlayElsewhere(int row) {
    return playsElsewhere(row, left) && playsElsewhere(row, right);
  }

  /**
   * Whether a row at the end of the table is a footer rather than a game. A footer names no player
   * from the other rows, and it either leaves a player's cell empty or, in a table that was split
   * at blanks, has a different number of words from the first game.
   */
  private boolean isFooter(int row) {
    boolean shaped =
        table.idAt(row, left) != 0
            && table.idAt(row, right) != 0
            && (!table.spaced || table.width(row) == table.width(top));
    return !shaped && !playsElsewhere(row, left) && !playsElsewhere(row, right);
  }
}

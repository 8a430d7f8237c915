package tournamentlab.library.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** Finds the square of games in a table, among titles, names, ranks and totals. */
final class SquareFinder {
  /** How far in the header and the names may be, and how many other columns may flank the games. */
  private static final int MARGIN = 12;

  private final Table table;

  private SquareFinder(Table table) {
    this.table = table;
  }

  /** The square whose column names repeat its row names, in any order; null if there is none. */
  static @Nullable Square byNames(Table table) {
    SquareFinder finder = new SquareFinder(table);
    for (int header = 0; header < Math.min(MARGIN, table.rows() - 1); header++) {
      for (int key : Ints.concat(Ints.range(MARGIN), table.width(header + 1) - 1)) {
        Square square = finder.labelled(header, key);
        if (square != null) {
          return square;
        }
      }
      if (table.longestRun(header) > MARGIN) {
        break;
      }
    }
    return null;
  }

  private @Nullable Square labelled(int header, int key) {
    int top = header + 1;
    Map<String, Integer> headings = new HashMap<>();
    for (int column = 0; column < table.width(header); column++) {
      String heading = table.text(header, column);
      // From the right, so that a corner cell does not shadow a player of the same name.
      if (!heading.isEmpty()
          && headings.put(heading, column) != null
          && table.value(header, column) != Cell.TEXT) {
        return null;
      }
    }
    IntList found = new IntList();
    boolean likeResults = true;
    for (int row = top; row < table.rows() && !isTotalsRow(row); row++) {
      Integer column = headings.remove(table.text(row, key));
      if (column == null) {
        break;
      }
      if (table.spaced && table.width(row) != table.width(top)) {
        return null;
      }
      found.add(column);
      likeResults &= table.value(row, key) != Cell.TEXT;
    }
    int n = found.size();
    int[] ascending = Ints.sorted(found.toArray());
    int after = top + n;
    if (n == 0
        || ascending[n - 1] - ascending[0] > n
        || (n == 1 && (table.rows() > 2 || table.value(header, 0) != Cell.EMPTY))
        || (likeResults && n < 4 && !Arrays.equals(ascending, found.toArray()))
        || (after < table.rows() && 2 * table.longestRun(after) > n && !isTotalsRow(after))) {
      return null;
    }
    int shift =
        table.spaced
            ? -table.width(header)
            : Ints.contains(ascending, key) ? key + 1 - ascending[0] : 0;
    int[] columns = Ints.map(found.toArray(), column -> column + shift);
    Square square =
        new Square(table, header, top, columns, table.spaced ? key - table.width(top) : key);
    // A list of results can repeat a name by chance; a cross table has results beside its names.
    int withResults =
        square.count(
            player ->
                Ints.filter(columns, column -> square.value(player, column) >= Cell.DRAW).length
                    > 0);
    int withText =
        square.count(player -> square.value(player, columns[(player + 1) % n]) == Cell.TEXT);
    return !Ints.contains(columns, square.key())
            && (n == 1 || 2 * withResults >= n)
            && 2 * withText < n
        ? square
        : null;
  }

  private boolean isTotalsRow(int row) {
    boolean labelled = false;
    boolean large = false;
    for (int column = 0; column < table.width(row); column++) {
      labelled |=
          column < 3
              && (Cell.headsTotals(table.text(row, column))
                  || Arrays.asList("losses", "lost").contains(Text.fold(table.text(row, column))));
      large |= table.value(row, column) > 1;
    }
    return labelled && large;
  }

  /** The square made of the rows that are mostly results, and as many neighbouring columns. */
  static Square byPosition(Table table) {
    // MATLAB prints "T =" above a matrix, which would otherwise read as true and a draw.
    int[] runs =
        Ints.map(
            Ints.range(table.rows()),
            row ->
                table.width(row) == 2 && table.text(row, 1).equals("=")
                    ? 0
                    : table.longestRun(row));
    int longest = runs.length == 0 ? 0 : Ints.sorted(runs)[runs.length - 1];
    int[] rows =
        Ints.filter(
            Ints.range(runs.length),
            row -> 2 * runs[row] > longest || (longest > 0 && runs[row] == table.width(row)));
    if (rows.length == 0) {
      throw new IllegalArgumentException(
          "No matrix was found. Give one row per player, with 1 for a win and 0 for a loss, or a"
              + " list of winners and losers.");
    }
    SquareFinder finder = new SquareFinder(table);
    int top = rows[0] + (rows.length > 2 && finder.numbersColumns(rows[0], rows.length) ? 1 : 0);
    int last = rows[rows.length - 1];
    int n = last - top + (last > top && finder.isTotalsRow(last) ? 0 : 1);
    Limits.checkOrder(n);
    return finder.columnsOf(top, n);
  }

  /** Whether the row's numbers just count up, one for each row below it. */
  private boolean numbersColumns(int row, int rows) {
    int[] numbers =
        Ints.filter(
            Ints.map(
                Ints.range(table.width(row)),
                c -> Text.isDigits(table.text(row, c)) ? table.value(row, c) : -1),
            v -> v >= 0);
    int count = numbers.length;
    return (count == rows - 1 || count == rows - 2)
        && count > 1
        && numbers[0] <= 1
        && numbers[count - 1] > 1
        && Arrays.equals(numbers, Ints.map(Ints.range(count), i -> numbers[0] + i));
  }

  private Square columnsOf(int top, int n) {
    int header = top > 0 && table.width(top - 1) >= n ? top - 1 : -1;
    Square empty = new Square(table, header, top, new int[n], Square.NO_KEY);
    int[] widths = Ints.map(Ints.range(n), player -> table.width(top + player));
    int widest = Ints.sorted(widths)[n - 1];
    int usual = Ints.sorted(widths)[n / 2];
    boolean named = empty.count(player -> table.longestRun(top + player) < widths[player]) > n / 2;
    for (int player = 0; player < n; player++) {
      boolean ragged =
          table.spaced
              ? !named && widths[player] != usual
              : widths[player] < usual - (player == n - 1 ? 1 : 0);
      if (ragged && (table.spaced || !named)) {
        throw table.fault(
            top + player, "has " + Words.entries(widths[player], usual == n - 1 ? n : usual));
      }
    }
    if (widest < n - (table.spaced ? 0 : 1)
        || (widest < n && table.value(top + n - 1, n - 2) == Cell.EMPTY)) {
      throw notSquare(n, widest);
    }
    Square best = null;
    int fewest = Integer.MAX_VALUE;
    int spare = Math.max(0, widest - n);
    for (int offset = 0; offset <= spare; offset++) {
      if (offset < 2 * MARGIN || spare - offset < MARGIN) {
        int first = table.spaced ? offset - widest : offset;
        Square square =
            new Square(table, header, top, Ints.map(Ints.range(n), i -> first + i), Square.NO_KEY);
        int flaws = flaws(square);
        if (flaws < fewest) {
          best = square;
          fewest = flaws;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /** How unlike a tournament the square is, judged by its diagonal and the cells near it. */
  private static int flaws(Square square) {
    int flaws = 0;
    int[] columns = square.columns();
    for (int i = 0; i < columns.length; i++) {
      for (int j = i; j < Math.min(columns.length, i + 2 * MARGIN); j++) {
        int forward = square.value(i, columns[j]);
        int backward = square.value(j, columns[i]);
        if (forward == Cell.TEXT || backward == Cell.TEXT) {
          flaws += 8;
        } else if (i == j) {
          flaws += forward > 1 ? 4 : forward == 1 ? 1 : 0;
        } else {
          flaws +=
              (forward < Cell.DRAW ? 2 : 0)
                  + (backward < Cell.DRAW ? 2 : 0)
                  + (forward == backward ? 2 : 0)
                  + (forward > 1 || backward > 1 ? 2 : 0);
        }
      }
    }
    return flaws;
  }

  static IllegalArgumentException notSquare(int rows, int columns) {
    return new IllegalArgumentException(
        "The table has "
            + Words.count(rows, "row")
            + " but "
            + Words.count(columns, "column")
            + " of results. A tournament has one row and one column per player, with the diagonal"
            + " filled in.");
  }
}

package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** Reads the names, games and totals of a square that has been found in a table. */
final class CrossTable {
  private final Square square;
  private final Table table;
  private final int n;
  private final int firstColumn;
  private final int[] others;
  private final List<String> notes;

  private CrossTable(Square square, List<String> notes) {
    this.square = square;
    this.table = square.table();
    this.n = square.order();
    this.firstColumn = Ints.sorted(square.columns())[0];
    this.others = square.otherColumns();
    this.notes = notes;
  }

  static Results read(Square square, List<String> notes) {
    Limits.checkOrder(square.order());
    return new CrossTable(square, notes).results();
  }

  private Results results() {
    Results results = new Results(n, Names.of(names(), n));
    int[] columns = square.columns();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int value = square.value(i, columns[j]);
        if (table.spaced
            && (value == Cell.EMPTY
                || (value == Cell.TEXT && table.longestRun(square.top() + i) < n && j == 0))) {
          throw table.fault(
              square.top() + i, "has " + Words.entries(table.longestRun(square.top() + i), n));
        }
        if (value == Cell.TEXT) {
          throw table.fault(
              square.top() + i,
              "has "
                  + Words.quote(square.text(i, columns[j]))
                  + " where a result is needed, such as 1, 0, W or L");
        }
        results.set(i, j, value);
      }
    }
    int lost =
        Ints.filter(others, column -> square.holdsGames(column) && !isNamePart(column)).length;
    if (lost > 0) {
      throw SquareFinder.notSquare(n, n + lost);
    }
    if (!Arrays.equals(columns, Ints.sorted(columns))) {
      notes.add("The columns are in another order than the rows, and were matched by name.");
    }
    noteTotals(results.names);
    noteSkippedRows();
    return results;
  }

  /**
   * In a blank-separated table, a word that only some rows have, or that follows a word of text.
   */
  private boolean isNamePart(int column) {
    return table.spaced
        && column < firstColumn
        && square.count(
                player ->
                    square.value(player, column - 1) == Cell.TEXT
                        || square.value(player, column) == Cell.EMPTY)
            > 0
        && square.count(
                player ->
                    square.value(player, column) > 1 || square.value(player, column) == Cell.EMPTY)
            > 0;
  }

  private void noteTotals(Names names) {
    for (int column : others) {
      if (square.holdsTotals(column)) {
        int[] wrong =
            Ints.filter(
                Ints.range(n),
                player -> Cell.total(square.text(player, column)) != square.wins(player));
        notes.add(
            wrong.length == 0
                ? "The totals agree with the rows."
                : "The totals disagree with the row of "
                    + names.inSentence(wrong)
                    + " ("
                    + square.text(wrong[0], column)
                    + " against "
                    + square.wins(wrong[0])
                    + "). The rows were used.");
        return;
      }
    }
  }

  private void noteSkippedRows() {
    int above = square.header() < 0 ? square.top() : square.header();
    int skipped = above + table.rows() - square.top() - n;
    if (skipped > 0) {
      notes.add(
          "Left out "
              + Words.count(skipped, "line")
              + " around the table, from line "
              + table.line(above > 0 ? 0 : square.top() + n)
              + " on.");
    }
  }

  private @Nullable List<String> names() {
    boolean keyed = square.key() != Square.NO_KEY;
    if (keyed && !square.numbersPlayers(square.key())) {
      return column(square.key());
    }
    List<String> names = table.spaced ? wordsBeforeTheGames() : firstColumnOfText();
    if (keyed || square.header() < 0) {
      return names;
    }
    List<String> headings = new ArrayList<>();
    int words = 0;
    for (int column : square.columns()) {
      String heading = square.heading(column);
      int row = names == null || table.spaced ? -1 : names.indexOf(heading);
      if (row >= 0 && names != null && !names.get(headings.size()).equals(heading)) {
        throw table.fault(
            square.header(),
            "has "
                + Words.quote(heading)
                + " out of the rows' order, and not every name matches a row");
      }
      headings.add(heading);
      words += heading.isEmpty() ? -n : Text.isDigits(heading) ? 0 : 1;
    }
    if (names != null && !table.spaced && words > 0 && !names.equals(headings)) {
      notes.add(
          "The column names differ from the row names; the columns were taken in the order of the"
              + " rows.");
    }
    boolean headsTheColumns =
        words > 0 && (!table.spaced || table.width(square.header()) == table.width(square.top()));
    if (names == null && headsTheColumns) {
      notes.add("The names were taken from line " + table.line(square.header()) + ".");
      return headings;
    }
    return names;
  }

  private List<String> column(int column) {
    List<String> texts = new ArrayList<>();
    for (int player = 0; player < n; player++) {
      texts.add(square.text(player, column));
    }
    return texts;
  }

  private @Nullable List<String> firstColumnOfText() {
    for (int column : others) {
      if (square.count(player -> isWord(square.text(player, column))) > n / 2
          && !column(column).contains("")
          && (column < firstColumn || !sameThroughout(column))) {
        return column(column);
      }
    }
    return null;
  }

  private boolean sameThroughout(int column) {
    return new HashSet<>(column(column)).size() < n;
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && Double.isNaN(Cell.total(text)) && !text.endsWith(",]");
  }

  /** The words between a rank and the games, less the numbers that every row has after its name. */
  private @Nullable List<String> wordsBeforeTheGames() {
    int rank = square.count(player -> isWord(table.text(square.top() + player, 0))) == 0 ? 1 : 0;
    List<String> names = null;
    for (int end = firstColumn; ; end--) {
      List<String> shorter = new ArrayList<>();
      for (int player = 0; player < n; player++) {
        StringBuilder name = new StringBuilder();
        for (int at = rank; at < square.place(square.top() + player, end); at++) {
          name.append(at == rank ? "" : " ").append(table.text(square.top() + player, at));
        }
        shorter.add(name.toString());
      }
      // "Team 1" and "Team 2" need their numbers.
      if (shorter.contains("") || (names != null && new HashSet<>(shorter).size() < n)) {
        return names;
      }
      names = shorter;
      int last = end - 1;
      if (firstColumn - end == 6 || square.count(player -> isWord(square.text(player, last))) > 0) {
        return names;
      }
    }
  }
}

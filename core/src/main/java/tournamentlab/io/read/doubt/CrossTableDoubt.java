package tournamentlab.io.read.doubt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.layout.CrossTable;
import tournamentlab.io.read.layout.Misfit;
import tournamentlab.io.read.layout.Sheet;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/**
 * Applies the rule of {@link Doubt} to a cross table: to its corner, its headings and its titles.
 */
final class CrossTableDoubt {
  /** The headings of a large table are all of one kind, so the first ones will do. */
  private static final int MOST_HEADINGS = 60;

  private CrossTableDoubt() {}

  /** Throws if the table is a triangle that has lost its empty row. */
  static Doubt of(CrossTable cross) {
    Sheet sheet = cross.sheet();
    boolean unlabelled =
        sheet.columns(Column.NAME, Column.LOSER, Column.NUMBER, Column.TOTAL).length == 0
            && !cross.isMatched();
    if (unlabelled && lacksEmptyRow(sheet)) {
      throw new Misfit(
          "The results form a triangle, so one player's row is empty and cannot be seen. Put an x on the diagonal of every row.");
    }
    boolean rowsLose = sheet.columns(Column.LOSER).length > 0;
    List<String> names = cross.rowNames().stream().limit(MOST_HEADINGS).toList();
    List<String> remarks = new ArrayList<>(sheet.remarks());
    List<String> unread = List.of();
    if (isTitle(cross, names)) {
      remarks.add(
          Text.tidy(
              sheet.table.texts(sheet.header).stream()
                  .filter(text -> Headings.of(text).inMargin() == Headings.InMargin.OTHER)
                  .collect(Collectors.joining(" "))));
    } else {
      unread =
          headings(cross).stream()
              .filter(heading -> !isUnderstood(heading, names, rowsLose))
              .toList();
    }
    // Between blanks, a corner such as "Loser \\ Winner" or "Lost to" is several cells.
    String corner = String.join(" ", unread);
    Doubt ofHeadings =
        unread.isEmpty() || isUnderstood(corner, names, rowsLose)
            ? Doubt.NONE
            : Doubt.ofWords(sheet.table.spaced ? List.of(corner) : unread);
    return rowsLose
        ? ofHeadings
        : ofHeadings.and(
            Doubt.ofWords(remarks.stream().filter(Vocabulary::mayGiveDirection).toList()));
  }

  /**
   * Whether the row above the games is only a title, which between blanks can pass for headings.
   */
  private static boolean isTitle(CrossTable cross, List<String> names) {
    Sheet sheet = cross.sheet();
    return sheet.header >= 0
        && sheet.table.spaced
        && !cross.isMatched()
        && sheet.table.texts(sheet.header).stream()
            .limit(MOST_HEADINGS)
            .flatMap(text -> Headings.words(text).stream())
            .noneMatch(word -> word.length() > 1 && namesPlayer(word, names));
  }

  private static boolean isUnderstood(String heading, List<String> names, boolean rowsLose) {
    return Headings.saysRowsLose(heading).equals(Optional.of(rowsLose))
        || (rowsLose && Headings.letters(heading).equals("loser"))
        || Vocabulary.isUsualCorner(heading)
        || Headings.words(heading).stream()
            .allMatch(
                word ->
                    word.length() == 1
                        || Vocabulary.isUsualCorner(word)
                        || namesPlayer(word, names));
  }

  private static boolean namesPlayer(String word, List<String> names) {
    return names.stream()
        .anyMatch(name -> Headings.words(name).contains(word) || abbreviates(word, name));
  }

  /**
   * Whether the rows hold 1, 2, 3… results and nothing else. That is one player more than there are
   * rows, unless a diagonal of zeros is among them.
   */
  private static boolean lacksEmptyRow(Sheet sheet) {
    Table table = sheet.table;
    if (table.rows() > MOST_HEADINGS) {
      return false;
    }
    int[] rows = Ints.filter(Ints.range(table.rows()), row -> table.count(row, Cell::isText) == 0);
    int[] games = sheet.columns(Column.GAMES);
    boolean diagonalIsFilled =
        IntStream.range(0, games.length)
            .map(at -> table.idAt(sheet.rows[at], games[at]))
            .allMatch(
                id -> id != 0 && (table.cellOf(id).isBlank() || table.textOf(id).equals("0")));
    return !diagonalIsFilled
        && rows.length > 1
        && Arrays.equals(
            Ints.sorted(Ints.map(rows, row -> table.count(row, Cell::isResult))),
            Ints.map(Ints.range(rows.length), count -> count + 1));
  }

  /**
   * The headings over the names, and those over the games unless they are known to be the players.
   */
  private static List<String> headings(CrossTable cross) {
    Sheet sheet = cross.sheet();
    if (sheet.header < 0) {
      return List.of();
    }
    int shift = sheet.table.shiftUnder(sheet.header, sheet.rows[0]);
    boolean named = !cross.rowNames().isEmpty();
    return IntStream.range(0, sheet.table.width(sheet.header))
        .filter(
            place -> {
              Column role = place + shift < 0 ? Column.NAME : sheet.layout.column(place + shift);
              return role == Column.GAMES
                  ? named && !cross.isMatched()
                  : role != Column.SKIP && role != Column.TOTAL;
            })
        .limit(MOST_HEADINGS)
        .mapToObj(sheet::heading)
        .toList();
  }

  /** Whether a word starts as a name does, and has only letters of it, in order. */
  private static boolean abbreviates(String word, String name) {
    String letters = String.join("", Headings.words(name));
    int at = letters.startsWith(word.substring(0, 1)) ? 0 : -1;
    for (int place = 1; place < word.length() && at >= 0; place++) {
      at = letters.indexOf(word.charAt(place), at + 1);
    }
    return at >= 0;
  }
}

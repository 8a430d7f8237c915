package tournamentlab.io.read.doubt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.layout.Misfit;
import tournamentlab.io.read.layout.Sheet;
import tournamentlab.io.read.syntax.GameLines;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Headings.InList;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/** Applies the rule of {@link Doubt} to a list of games in columns. */
final class ListDoubt {
  private final Sheet sheet;
  private final Table table;
  private final int[] players;

  /** The other columns that the reading uses to say who won. */
  private final int[] evidence;

  private final List<String> words = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private boolean versus;

  ListDoubt(Sheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table;
    this.players = playersOf(sheet);
    this.evidence =
        Ints.filter(
            sheet.columns(
                Column.WINNER,
                Column.LOSER,
                Column.FIRST_SCORE,
                Column.SECOND_SCORE,
                Column.FIRST_RESULT,
                Column.SECOND_RESULT),
            column -> !Ints.contains(players, column));
  }

  /** The two columns of players, from left to right. */
  static int[] playersOf(Sheet sheet) {
    int[] sides = sheet.columns(Column.FIRST, Column.SECOND);
    return sides.length == 2 ? sides : sheet.columns(Column.WINNER, Column.LOSER);
  }

  /** Throws if the list only pairs the players. */
  Doubt find() {
    // Between blanks, a row with more words than the headings is out of line with them.
    boolean stated =
        sheet.header >= 0
            && checkHeadings()
            && !(table.spaced
                && table.width(sheet.rows[0]) > table.width(sheet.header)
                && sheet.rows.length == 1);
    boolean times = !stated && checkEvidence();
    for (int column : sheet.columns(Column.SKIP, Column.REMARK, Column.COUNT)) {
      // Where the headings say who won, a further column with a heading of its own is about
      // something else.
      boolean explained =
          !sheet.heading(column).isEmpty()
              && (stated
                  || List.of(InList.CIRCUMSTANCE, InList.COUNT)
                      .contains(Headings.of(sheet.heading(column)).inList()));
      if (!explained) {
        checkBeside(column, stated);
      }
    }
    if (!stated) {
      sheet.remarks().stream().filter(Vocabulary::mayGiveDirection).forEach(words::add);
    }
    boolean fixtures = versus && !stated && evidence.length == 0;
    if (fixtures && words.isEmpty() && numbers.isEmpty()) {
      throw new Misfit(Misfit.NO_RESULTS);
    }
    // After "vs", the order of the players means nothing, so whatever else is there must be asked
    // about.
    return fixtures
        ? new Doubt(Stream.concat(words.stream(), numbers.stream()).toList(), List.of(), true)
        : new Doubt(words, numbers, times);
  }

  /**
   * Notes the headings in use that are not understood, and returns whether the headings say who
   * won.
   */
  private boolean checkHeadings() {
    if (Headings.of(sheet.heading(players[0])).inList() == InList.WINNER
        || Headings.of(sheet.heading(players[1])).inList() == InList.WINNER) {
      return true;
    }
    Set<String> labels =
        Arrays.stream(players)
            .mapToObj(sheet::heading)
            .flatMap(heading -> Headings.words(heading).stream())
            .collect(Collectors.toSet());
    IntStream.concat(
            playersNeedExplaining() ? Arrays.stream(players) : IntStream.empty(),
            Arrays.stream(evidence))
        .filter(
            column ->
                !Vocabulary.explains(
                    sheet.heading(column),
                    sheet.layout.column(column),
                    Ints.contains(players, column) ? Set.of() : labels))
        .forEach(column -> words.add(sheet.heading(column)));
    return words.isEmpty()
        && evidence.length > 0
        && Arrays.stream(evidence).noneMatch(column -> sheet.heading(column).isEmpty());
  }

  /**
   * Whether the players' headings could mean "winner" and "loser". They cannot if they differ only
   * by a number or a letter, if one is "Opponent", if a column names each winner, or if the scores'
   * headings repeat them.
   */
  private boolean playersNeedExplaining() {
    List<List<String>> bare =
        Arrays.stream(players)
            .mapToObj(
                column ->
                    Headings.words(sheet.heading(column)).stream()
                        .filter(word -> word.length() > 1)
                        .toList())
            .toList();
    boolean alike = !bare.get(0).isEmpty() && bare.get(0).equals(bare.get(1));
    boolean repeated =
        evidence.length == 2
            && bare.stream()
                .allMatch(
                    label ->
                        !label.isEmpty()
                            && Arrays.stream(evidence)
                                .anyMatch(
                                    column ->
                                        Headings.words(sheet.heading(column)).containsAll(label)));
    return !alike
        && !repeated
        && !bare.contains(List.of("opponent"))
        && Arrays.stream(evidence)
            .noneMatch(column -> sheet.layout.column(column) == Column.WINNER);
  }

  /**
   * Notes the results that do not speak for themselves as "2-1" or "W" does. Returns whether they
   * may be times.
   */
  private boolean checkEvidence() {
    boolean times = false;
    for (int column : evidence) {
      List<String> texts = sheet.texts(column);
      if (Numerals.areTimesOrDates(texts)) {
        words.add(texts.get(0));
        times = true;
      } else if (texts.stream().anyMatch(text -> Cell.of(text).isNumeric())) {
        numbers.add(texts.get(0));
      }
    }
    return times;
  }

  /** Notes the first word and the first number of a column that the reading makes no use of. */
  private void checkBeside(int column, boolean stated) {
    List<String> texts =
        sheet.texts(column).stream()
            .filter(
                text ->
                    !Numerals.isDate(text)
                        && !Cell.isDraw(text)
                        && !Text.fold(text).equals("directed"))
            .toList();
    boolean between = players[0] < column && column < players[1];
    versus |=
        between
            && texts.stream()
                .anyMatch(text -> Vocabulary.isVersus(text) || Cell.of(text).isBlank());
    // A sign such as "-" or "x" only parts the players, unless it is all that there is to go by.
    Predicate<String> idle =
        text ->
            Vocabulary.isVersus(text)
                || (Cell.of(text).isBlank() && (evidence.length > 0 || stated || !between))
                || (between && evidence.length == 0 && GameLines.meansBeats(text));
    texts.stream()
        .filter(idle.negate().and(text -> !Cell.of(text).isNumeric()))
        .findFirst()
        .ifPresent(text -> addWord(column, text));
    boolean resultSpeaks = stated || (evidence.length > 0 && numbers.isEmpty());
    texts.stream()
        .filter(text -> !resultSpeaks && Cell.of(text).isNumeric())
        .findFirst()
        .ifPresent(numbers::add);
  }

  /** Words side by side between blanks are quoted as one phrase. */
  private void addWord(int column, String text) {
    int last = words.size() - 1;
    if (table.spaced
        && last >= 0
        && words.get(last).endsWith(table.text(sheet.rows[0], column - 1))
        && text.equals(table.text(sheet.rows[0], column))
        && column > 0
        && sheet.layout.column(column - 1) == Column.SKIP) {
      words.set(last, words.get(last) + " " + text);
    } else {
      words.add(text);
    }
  }
}

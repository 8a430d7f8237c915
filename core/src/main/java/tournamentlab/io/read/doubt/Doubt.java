package tournamentlab.io.read.doubt;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.io.read.layout.CrossTable;
import tournamentlab.io.read.layout.Extraction;
import tournamentlab.io.read.syntax.WrittenGames;
import tournamentlab.io.read.table.Headings;
import tournamentlab.support.FixedList;
import tournamentlab.support.Streams;
import tournamentlab.support.Words;

/**
 * What a reading has not accounted for. This is the reader's one rule: a reading is certain only if
 * it accounts for everything that could bear on who won. That is whatever stands between or beside
 * the two players, the corner of a cross table, the headings of the columns that are used, and any
 * number that has two meanings.
 *
 * @param words the texts that are not understood. They might reverse every result, so the user is
 *     always asked
 * @param numbers the numbers that could have another meaning. The user is asked only if that would
 *     change a winner
 * @param mayStateNothing whether the input may hold no results at all, as a list of fixtures does
 */
public record Doubt(List<String> words, List<String> numbers, boolean mayStateNothing) {
  public static final Doubt NONE = new Doubt(List.of(), List.of(), false);

  private static final int MOST_QUOTED = 3;

  /** The doubt about a table. If the user gave its layout, only its numbers can be in doubt. */
  public static Doubt about(Extraction games, boolean given) {
    Doubt numbers = new Doubt(List.of(), Numerals.withThousands(games.sheet()), false);
    return given
        ? numbers
        : numbers.and(
            games instanceof CrossTable cross
                ? CrossTableDoubt.of(cross)
                : new ListDoubt(games.sheet()).find());
  }

  /** The doubt about games that are written out in lines. */
  public static Doubt about(WrittenGames games) {
    List<String> words =
        Stream.of(
                games.remarks().stream().filter(Vocabulary::mayGiveDirection),
                games.names().stream().filter(Vocabulary::mayHideVerb),
                games.attributes().stream()
                    .filter(name -> Headings.of(name).inList() != Headings.InList.CIRCUMSTANCE))
            .flatMap(texts -> texts)
            .toList();
    boolean times = Numerals.areTimesOrDates(games.scores());
    return new Doubt(
        times ? FixedList.plus(words, games.scores().get(0)) : words, List.of(), times);
  }

  static Doubt ofWords(List<String> words) {
    return new Doubt(words, List.of(), false);
  }

  Doubt and(Doubt other) {
    return new Doubt(
        Stream.concat(words.stream(), other.words.stream()).toList(),
        Stream.concat(numbers.stream(), other.numbers.stream()).toList(),
        mayStateNothing || other.mayStateNothing);
  }

  public boolean isNone() {
    return words.isEmpty() && numbers.isEmpty();
  }

  /** A sentence that quotes what was not understood; empty if there is no doubt. */
  public String sentence() {
    List<String> quoted =
        Streams.distinct((words.isEmpty() ? numbers : words).stream()).stream()
            .limit(MOST_QUOTED)
            .map(Words::quote)
            .toList();
    return isNone()
        ? ""
        : "It is not clear what "
            + Words.list(quoted)
            + (quoted.size() == 1 ? " means" : " mean")
            + " here, and that could change who won.";
  }
}

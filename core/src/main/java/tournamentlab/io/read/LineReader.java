package tournamentlab.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.read.doubt.Doubt;
import tournamentlab.io.read.syntax.GameLines;
import tournamentlab.io.read.syntax.Sentences;
import tournamentlab.io.read.syntax.TextColumns;
import tournamentlab.io.read.syntax.WrittenGames;
import tournamentlab.support.Job;
import tournamentlab.support.Words;

/**
 * Reads games that are written out in lines or sentences, and asks if they leave a {@link Doubt}.
 */
final class LineReader {
  private static final int LONGEST_AS_TABLE = 100_000;

  private final String text;
  private final ReadOptions options;

  private LineReader(String text, ReadOptions options) {
    this.text = text;
    this.options = options;
  }

  /** The attempt, or nothing if the text is not of that kind. */
  static Job<Optional<ReadAttempt>> read(String text, ReadOptions options) {
    LineReader reader = new LineReader(text, options);
    return reader
        .asParagraph()
        .then(paragraph -> paragraph.map(reader::fullerOfByLineAnd).orElseGet(reader::byLine));
  }

  private Job<Optional<ReadAttempt>> fullerOfByLineAnd(ReadAttempt paragraph) {
    return byLine()
        .orElse(oddLine -> Optional.empty())
        .map(
            lines ->
                lines
                    .filter(attempt -> !paragraph.isFullerThan(attempt))
                    .or(() -> Optional.of(paragraph)));
  }

  /**
   * The reading in which a line break is just a blank, if it gives a tournament of three or more.
   */
  private Job<Optional<ReadAttempt>> asParagraph() {
    return Job.of(
            () ->
                Sentences.wrapped(text)
                    .map(games -> questioned(games, judge(games).finish()))
                    .filter(attempt -> attempt.order() > 2))
        .orElse(notProse -> Optional.empty())
        .spanning(0, 0);
  }

  private Job<Optional<ReadAttempt>> byLine() {
    Optional<WrittenGames> prose = Sentences.prose(text);
    Job<Optional<WrittenGames>> lines = GameLines.read(text).spanning(0, 0.6);
    return (prose.isEmpty() ? lines : lines.orElse(oddLine -> Optional.empty()))
        .then(single -> fromGrammars(single, prose));
  }

  /**
   * The attempt from whichever grammars fit: single games, prose, or else lists of those beaten.
   */
  private Job<Optional<ReadAttempt>> fromGrammars(
      Optional<WrittenGames> single, Optional<WrittenGames> prose) {
    if (single.isPresent() && prose.isPresent()) {
      return either(single.get(), prose.get()).map(Optional::of);
    }
    Optional<WrittenGames> found = single.or(() -> prose);
    return found.isPresent() ? attempt(found) : Sentences.adjacency(text).then(this::attempt);
  }

  private Job<Optional<ReadAttempt>> attempt(Optional<WrittenGames> games) {
    return games.isEmpty()
        ? Job.of(Optional::empty)
        : judge(games.get())
            .map(judged -> Optional.of(questioned(games.get(), judged)))
            .spanning(0.6, 1);
  }

  private Job<ReadAttempt> judge(WrittenGames games) {
    return games
        .results()
        .get()
        .then(
            results ->
                results
                    .judge(options.majority())
                    .map(ReadAttempt::of)
                    .orElse(ReadAttempt::refused));
  }

  /**
   * A comma or an "and" may part two players, or be in one name, as in "Ash, Jo" or "Trinidad and
   * Tobago". Where only one of those readings gives a tournament, or the names recur, that settles
   * it.
   */
  private Job<ReadAttempt> either(WrittenGames whole, WrittenGames parted) {
    return judge(whole)
        .then(kept -> judge(parted).map(split -> choose(whole, kept, parted, split)));
  }

  private ReadAttempt choose(
      WrittenGames whole, ReadAttempt kept, WrittenGames parted, ReadAttempt split) {
    if (split.order() > 2 && partsAName(split, kept)) {
      return questioned(parted, split);
    }
    if (!kept.isWhole()) {
      boolean fewer = split.isWhole() || parted.names().size() < whole.names().size();
      return fewer ? questioned(parted, split) : questioned(whole, kept);
    }
    if (kept.order() > 2 || parted.names().size() <= 2) {
      return questioned(whole, kept);
    }
    String name = whole.names().stream().max(Comparator.comparing(String::length)).orElseThrow();
    return Question.among(
        List.of(
            new Question.Way(kept, Words.quote(name) + " is one player.", null),
            new Question.Way(split, Words.quote(name) + " is several players.", null)),
        new Doubt(List.of(name), List.of(), false).sentence(),
        options.reading(),
        true);
  }

  /**
   * Whether one reading has cut up a name of the other. Read as a chain, "Ash beat Elm. Elm beat
   * Fir. Fir beat Ash." is a tournament too, but one of its players is called "Elm. Elm".
   */
  private static boolean partsAName(ReadAttempt split, ReadAttempt kept) {
    return kept.names().stream()
        .anyMatch(name -> split.names().stream().noneMatch(part -> part.contains(name)));
  }

  private ReadAttempt questioned(WrittenGames games, ReadAttempt attempt) {
    Doubt doubt = Doubt.about(games);
    if (doubt.isNone() || attempt.draft() == null) {
      return attempt;
    }
    List<Question.Way> ways =
        new ArrayList<>(
            List.of(
                new Question.Way(
                    attempt,
                    games.scores().isEmpty()
                        ? "The games are as they are written."
                        : "The numbers are scores, and the higher wins.",
                    null),
                new Question.Way(
                    attempt.transposed(),
                    games.scores().isEmpty()
                        ? "Every game is the other way round."
                        : "The numbers are scores, and the lower wins.",
                    null)));
    byAttributes(games)
        .map(table -> new Question.Way(table, "The attributes say who won.", null))
        .filter(
            way -> ways.stream().noneMatch(other -> other.tournament().equals(way.tournament())))
        .ifPresent(ways::add);
    if (doubt.mayStateNothing()) {
      ways.add(Question.NO_RESULTS);
    }
    return Question.among(ways, doubt.sentence(), options.reading(), true);
  }

  /**
   * The tournament of networkx's edge list if its attributes are read as the columns of a table.
   */
  private Optional<ReadAttempt> byAttributes(WrittenGames games) {
    if (games.attributes().isEmpty() || text.length() > LONGEST_AS_TABLE) {
      return Optional.empty();
    }
    String cells = text;
    for (char sign : "{}':,".toCharArray()) {
      cells = cells.replace(sign, ' ');
    }
    return TextColumns.split(cells, Layout.Separator.BLANKS)
        .then(table -> TableReader.read(table, options.withReading(0)))
        .map(outcome -> Optional.of(outcome.attempt().showing(null)).filter(ReadAttempt::isWhole))
        .orElse(unused -> Optional.empty())
        .finish();
  }
}

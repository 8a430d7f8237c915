package tournamentlab.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.read.doubt.Doubt;
import tournamentlab.io.read.doubt.OtherReadings;
import tournamentlab.io.read.guess.LayoutGuesser;
import tournamentlab.io.read.guess.Proposal;
import tournamentlab.io.read.layout.Extraction;
import tournamentlab.io.read.layout.LayoutValidator;
import tournamentlab.io.read.layout.Misfit;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Job;

/**
 * Reads a table that has been split into cells: proposes layouts, checks each with the {@link
 * LayoutValidator}, and extracts the games of the layouts that fit. If they all give the same
 * tournament and leave no {@link Doubt}, that is the result. Otherwise the user is asked.
 */
final class TableReader {

  /** A layout, with either its games or the reason that it does not fit. */
  private record Trial(
      Layout layout, @Nullable Extraction games, @Nullable IllegalArgumentException misfit) {}

  /** What came of a table, and whether some layout fitted it. */
  record Outcome(ReadAttempt attempt, boolean fits) {
    /** This outcome, unless a checked one is better evidence. */
    Outcome correctedBy(Optional<Outcome> checked) {
      return checked.filter(other -> attempt.yieldsTo(other.attempt)).orElse(this);
    }
  }

  private final Table table;
  private final ReadOptions options;
  private final LayoutGuesser guesser;

  private TableReader(Table table, ReadOptions options) {
    this.table = table;
    this.options = options;
    this.guesser = new LayoutGuesser(table, options);
  }

  static Job<Outcome> read(Table table, ReadOptions options) {
    if (table.rows() == 0) {
      throw new IllegalArgumentException(Misfit.NOTHING_FOUND);
    }
    Layout given = options.layout();
    boolean whole = given != null && !given.columns().isEmpty();
    TableReader reader = new TableReader(table, options);
    List<Proposal> proposals =
        given != null && whole
            ? List.of(new Proposal(List.of(given), false))
            : reader.guesser.proposals();
    Job<Outcome> guessed = reader.firstThatFits(proposals, whole);
    return given != null
        ? guessed
        : guessed.then(outcome -> checked(table, options).map(outcome::correctedBy));
  }

  /**
   * The table as a cross table whose totals and standings all follow from its games, if it is one.
   */
  static Job<Optional<Outcome>> checked(Table table, ReadOptions options) {
    TableReader reader = new TableReader(table, options);
    return reader
        .trials(reader.guesser.checked())
        .then(
            trials ->
                fitting(trials).isEmpty()
                    ? Job.of(Optional::empty)
                    : reader
                        .decide(fitting(trials), true)
                        .map(
                            attempt ->
                                Optional.of(new Outcome(attempt, true))
                                    .filter(unused -> attempt.isWhole())));
  }

  private static List<Extraction> fitting(List<Trial> trials) {
    return trials.stream().flatMap(trial -> Optional.ofNullable(trial.games()).stream()).toList();
  }

  private Job<Outcome> firstThatFits(List<Proposal> found, boolean given) {
    return Job.each(found.size(), at -> trials(found.get(at)))
        .spanning(0, 0.3)
        .then(
            trials ->
                decideFirstFitting(found, trials)
                    .orElseGet(() -> lastResort(found, trials, given))
                    .spanning(0.3, 1));
  }

  /** The outcome of the first proposal that has a fitting layout, if any has. */
  private Optional<Job<Outcome>> decideFirstFitting(
      List<Proposal> proposals, List<List<Trial>> trials) {
    for (int at = 0; at < proposals.size(); at++) {
      List<Extraction> fitting = fitting(trials.get(at));
      if (!fitting.isEmpty()) {
        return Optional.of(
            decide(fitting, proposals.get(at).byPosition())
                .map(attempt -> new Outcome(attempt, true)));
      }
    }
    return Optional.empty();
  }

  /**
   * When no proposal fits, the table may still have two unknown symbols for a win and a loss. If
   * not, it is refused.
   */
  private Job<Outcome> lastResort(List<Proposal> found, List<List<Trial>> failed, boolean given) {
    Layout bestTry = found.isEmpty() ? guesser.fallback() : found.get(0).layouts().get(0);
    List<Proposal> proposals =
        given
            ? List.of()
            : Stream.of(bestTry, guesser.fallback()).map(guesser::withTwoSymbols).toList();
    return Job.each(proposals.size(), at -> trials(proposals.get(at)))
        .spanning(0, 0.3)
        .then(
            trials ->
                decideFirstFitting(proposals, trials)
                    .orElseGet(() -> refusal(bestTry, failed))
                    .spanning(0.3, 1));
  }

  private Job<Outcome> refusal(Layout bestTry, List<List<Trial>> failed) {
    IllegalArgumentException fault =
        failed.isEmpty()
            ? guesser.refusal()
            : Objects.requireNonNull(failed.get(0).get(0).misfit());
    Preview preview = preview(bestTry, fault instanceof Misfit misfit ? misfit.row : -1, null);
    return Job.of(() -> new Outcome(ReadAttempt.refused(fault).showing(preview), false));
  }

  private Job<List<Trial>> trials(Proposal proposal) {
    return Job.each(
        proposal.layouts().size(),
        at -> {
          Layout layout = proposal.layouts().get(at);
          return LayoutValidator.check(table, layout)
              .map(games -> new Trial(layout, games, null))
              .orElse(misfit -> new Trial(layout, null, misfit));
        });
  }

  /**
   * Judges the layouts that fit. If they agree and leave no doubt, that is the result, and
   * otherwise the user is asked.
   */
  private Job<ReadAttempt> decide(List<Extraction> fitting, boolean byPosition) {
    return Job.each(fitting.size(), at -> judge(fitting.get(at), ""))
        .spanning(0, 0.9)
        .then(
            ways -> {
              boolean agree =
                  ways.stream().allMatch(way -> way.tournament().equals(ways.get(0).tournament()));
              // Of layouts that agree, the one that makes use of the fewest columns is shown.
              int shown =
                  !agree
                      ? 0
                      : IntStream.range(0, fitting.size())
                          .boxed()
                          .min(
                              Comparator.comparing(
                                  at ->
                                      -fitting.get(at).sheet().columns(Layout.Column.SKIP).length))
                          .orElseThrow();
              return questioned(
                      fitting.get(shown),
                      agree ? List.of(ways.get(shown)) : ways,
                      agree || byPosition)
                  .spanning(0.9, 1);
            });
  }

  /** The first of these ways, or a question if there are several or if its games are in doubt. */
  private Job<ReadAttempt> questioned(
      Extraction games, List<Question.Way> guessed, boolean stands) {
    Layout layout = options.layout();
    boolean given = layout != null && !layout.columns().isEmpty();
    Doubt doubt;
    try {
      doubt = Doubt.about(games, given);
    } catch (Misfit noResults) {
      return Job.of(
          () -> ReadAttempt.refused(noResults).showing(preview(games.sheet().layout, -1, null)));
    }
    List<OtherReadings.Way> others =
        doubt.isNone() ? List.of() : OtherReadings.of(games.sheet(), doubt, given);
    return Job.each(others.size(), at -> judgeIfItFits(others.get(at), guessed.get(0).attempt()))
        .map(
            judged -> {
              Set<Object> seen =
                  guessed.stream().map(Question.Way::tournament).collect(Collectors.toSet());
              boolean asks =
                  guessed.size() > 1
                      || doubt.mayStateNothing()
                      || IntStream.range(0, others.size())
                          .anyMatch(
                              at ->
                                  others.get(at).likely()
                                      && judged
                                          .get(at)
                                          .filter(way -> !seen.contains(way.tournament()))
                                          .isPresent());
              if (!asks) {
                return guessed.get(0).attempt();
              }
              List<Question.Way> ways = new ArrayList<>(guessed);
              // The ways that leave no pair undecided come first.
              judged.stream()
                  .flatMap(Optional::stream)
                  .sorted(Comparator.comparing(way -> !way.attempt().isWhole()))
                  .filter(way -> seen.add(way.tournament()))
                  .forEach(ways::add);
              if (doubt.mayStateNothing()) {
                ways.add(Question.NO_RESULTS);
              }
              return Question.among(ways, doubt.sentence(), options.reading(), stands);
            });
  }

  /**
   * The way, unless it does not fit the table or is much further from a tournament than the guess.
   */
  private Job<Optional<Question.Way>> judgeIfItFits(OtherReadings.Way other, ReadAttempt guess) {
    return LayoutValidator.check(other.table(), other.layout())
        .then(games -> judge(games, other.remark()))
        .map(way -> other.transposed() ? way.transposed() : way)
        .map(
            way ->
                Optional.of(way)
                    .filter(
                        unused ->
                            way.attempt().isWorthOfferingBeside(guess)
                                || way.attempt().countsWins()))
        .orElse(misfit -> Optional.empty());
  }

  private Job<Question.Way> judge(Extraction games, String remark) {
    return Job.of(() -> games)
        .then(Extraction::results)
        .spanning(0, 0.5)
        .then(results -> results.judge(options.majority()).spanning(0.5, 1))
        .map(ReadAttempt::of)
        .orElse(ReadAttempt::refused)
        .map(
            attempt -> {
              Preview.Game example =
                  Optional.ofNullable(attempt.draft()).flatMap(games::example).orElse(null);
              return new Question.Way(
                  attempt.showing(preview(games.sheet().layout, -1, example)),
                  remark.isEmpty() ? games.description() : remark,
                  example);
            });
  }

  private Preview preview(Layout layout, int faultyRow, Preview.@Nullable Game example) {
    return Preview.of(table, layout, guesser.otherThan(layout.kind()), faultyRow, example);
  }
}

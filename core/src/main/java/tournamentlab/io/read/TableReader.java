package tournamentlab.io.read;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.read.guess.LayoutGuesser;
import tournamentlab.io.read.guess.Proposal;
import tournamentlab.io.read.layout.Extraction;
import tournamentlab.io.read.layout.LayoutValidator;
import tournamentlab.io.read.layout.Misfit;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Job;

/**
 * Reads a table that has been split into cells: proposes layouts, checks each with the {@link
 * LayoutValidator}, and extracts the games of the layouts that fit. If they all give the same
 * tournament, that is the result. If they differ, the user is asked.
 */
final class TableReader {

  /** A layout, with either its games or the reason that it does not fit. */
  private record Trial(
      Layout layout, @Nullable Extraction games, @Nullable IllegalArgumentException misfit) {}

  /** What came of a table, and whether some layout fitted it. */
  record Outcome(ReadAttempt attempt, boolean fits) {}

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
    return reader.firstThatFits(proposals, whole);
  }

  private Job<Outcome> firstThatFits(List<Proposal> found, boolean given) {
    Layout bestTry = found.isEmpty() ? guesser.fallback() : found.get(0).layouts().get(0);
    List<Proposal> proposals =
        given
            ? found
            : Stream.concat(
                    found.stream(),
                    Stream.of(bestTry, guesser.fallback()).map(guesser::withTwoSymbols))
                .toList();
    return Job.each(proposals.size(), at -> trials(proposals.get(at)))
        .spanning(0, 0.3)
        .then(
            trials -> {
              for (int at = 0; at < proposals.size(); at++) {
                List<Extraction> fitting =
                    trials.get(at).stream()
                        .flatMap(trial -> Optional.ofNullable(trial.games()).stream())
                        .toList();
                if (!fitting.isEmpty()) {
                  return decide(fitting, proposals.get(at).byPosition())
                      .map(attempt -> new Outcome(attempt, true))
                      .spanning(0.3, 1);
                }
              }
              IllegalArgumentException fault =
                  found.isEmpty()
                      ? guesser.refusal()
                      : Objects.requireNonNull(trials.get(0).get(0).misfit());
              return Job.of(
                  () ->
                      new Outcome(
                          ReadAttempt.refused(fault)
                              .showing(
                                  preview(
                                      bestTry,
                                      fault instanceof Misfit misfit ? misfit.row : -1,
                                      null)),
                          false));
            });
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

  private Job<ReadAttempt> decide(List<Extraction> fitting, boolean byPosition) {
    return Job.each(
            fitting.size(),
            at ->
                Job.of(() -> fitting.get(at))
                    .then(Extraction::results)
                    .spanning(0, 0.5)
                    .then(results -> results.judge(options.majority()).spanning(0.5, 1))
                    .map(ReadAttempt::of)
                    .orElse(ReadAttempt::refused))
        .map(
            attempts -> {
              boolean agree =
                  attempts.stream()
                      .allMatch(attempt -> tournament(attempt).equals(tournament(attempts.get(0))));
              int choice =
                  !agree && options.reading() < fitting.size()
                      ? Math.max(-1, options.reading())
                      : -1;
              // Of layouts that agree, the one that makes use of the fewest columns is shown.
              int shown =
                  !agree
                      ? Math.max(0, choice)
                      : IntStream.range(0, fitting.size())
                          .boxed()
                          .min(
                              Comparator.comparing(
                                  at ->
                                      -fitting.get(at).sheet().columns(Layout.Column.SKIP).length))
                          .orElseThrow();
              Extraction games = fitting.get(shown);
              ReadAttempt attempt = attempts.get(shown);
              attempt =
                  agree
                      ? attempt
                      : attempt.among(
                          IntStream.range(0, fitting.size())
                              .mapToObj(at -> inWords(fitting.get(at), attempts.get(at)))
                              .toList(),
                          choice,
                          byPosition);
              return attempt.showing(
                  preview(games.sheet().layout, -1, example(games, attempt).orElse(null)));
            });
  }

  private Preview preview(Layout layout, int faultyRow, Preview.@Nullable Game example) {
    return Preview.of(table, layout, guesser.otherThan(layout.kind()), faultyRow, example);
  }

  private static Optional<Preview.Game> example(Extraction games, ReadAttempt attempt) {
    return Optional.ofNullable(attempt.draft()).flatMap(games::example);
  }

  /**
   * Describes one reading for the user to choose from, starting with an example game. A user who
   * cannot tell the layouts apart may still know who won that game.
   */
  private static String inWords(Extraction games, ReadAttempt attempt) {
    return example(games, attempt).map(game -> game.sentence() + ". ").orElse("")
        + games.description();
  }

  /**
   * A value to compare attempts by: two layouts count as giving the same tournament if their values
   * are equal.
   */
  private static Object tournament(ReadAttempt attempt) {
    DraftTournament draft = attempt.draft();
    return draft == null ? attempt.refusal() : List.of(draft.matrix(), draft.names(), draft.gaps());
  }
}

package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Words;

/**
 * Reads a table that has been split into cells: proposes layouts, checks each with the {@link
 * LayoutValidator}, and extracts the games of those that fit. If they all give the same tournament,
 * that is the result. If they differ, the reader is asked.
 */
final class TableReader {
  static final String NOTHING_FOUND =
      "No matrix was found. Give one row per player, with 1 for a win and 0 for a loss, or a list of winners and losers.";

  /** A layout, with either its games or the reason that it does not fit. */
  private record Trial(
      Layout layout, @Nullable Extraction games, @Nullable IllegalArgumentException misfit) {}

  /** What came of a table, and whether some layout fitted it. */
  record Outcome(Attempt attempt, boolean fits) {}

  private final Table table;
  private final ReadOptions options;

  private TableReader(Table table, ReadOptions options) {
    this.table = table;
    this.options = options;
  }

  static Job<Outcome> read(Table table, ReadOptions options) {
    if (table.rows() == 0) {
      throw new IllegalArgumentException(NOTHING_FOUND);
    }
    Layout given = options.layout();
    boolean whole = given != null && !given.columns().isEmpty();
    List<Proposal> proposals =
        given != null && whole
            ? List.of(new Proposal(List.of(given), false))
            : proposals(table).stream().map(proposal -> withGivenRows(proposal, options)).toList();
    return new TableReader(table, options).firstThatFits(proposals, whole);
  }

  /** In the order of their evidence: headings, then names that recur as in a list, then shape. */
  private static List<Proposal> proposals(Table table) {
    List<Square> headed = HeadedSquares.find(table);
    Optional<Square> worded = headed.stream().findFirst().filter(HeadedSquares::isWorded);
    // A list of a few games can chance to look like a small cross table, but not like a larger one.
    Optional<PlayerColumns> players =
        worded.filter(square -> square.players() > 3).isPresent()
            ? Optional.empty()
            : PlayerColumns.find(table);
    List<Proposal> proposals = new ArrayList<>(players.map(ListRoles::propose).stream().toList());
    boolean listHeaded =
        players
            .filter(
                list ->
                    list.headed()
                        && worded.filter(square -> square.header() <= list.header()).isEmpty())
            .isPresent();
    if (!listHeaded) {
      if (worded.isEmpty()) {
        proposals.add(Proposal.ofSquares(BareSquares.find(table)));
      }
      // A 1 and a 2 side by side are as likely to be results as headings.
      boolean weak =
          worded.isEmpty()
              && headed.stream()
                  .anyMatch(
                      square ->
                          square.columns().length == 2
                              && !square.hasMarkedDiagonal()
                              && (square.key() < 0 || players.isPresent()));
      proposals.add(weak ? proposals.size() : 0, Proposal.ofSquares(headed));
    }
    return proposals.stream().filter(proposal -> !proposal.layouts().isEmpty()).toList();
  }

  /** Two marks that are not known are a win and a loss, one way or the other. */
  private Proposal withTwoMarks(Layout layout) {
    List<String> marks = new Sheet(table, layout).marks();
    // The first mark of a cross table may be the one that fills its diagonal.
    List<String> two =
        layout.kind() == Layout.Kind.CROSS_TABLE
                && marks.size() == 3
                && !Cell.of(marks.get(0)).isText()
            ? marks.subList(1, 3)
            : marks;
    boolean unknown =
        two.size() == 2
            && two.stream().anyMatch(mark -> Cell.of(mark).isText())
            && two.stream().noneMatch(mark -> Cell.of(mark).isNumeric());
    return new Proposal(
        IntStream.range(0, unknown ? 2 : 0)
            .mapToObj(
                win ->
                    layout
                        .withMark(two.get(win), Layout.Meaning.WIN)
                        .withMark(two.get(1 - win), Layout.Meaning.LOSS))
            .toList(),
        false);
  }

  private Job<Outcome> firstThatFits(List<Proposal> found, boolean given) {
    Layout bestTry = found.isEmpty() ? fallback() : found.get(0).layouts().get(0);
    List<Proposal> proposals =
        given
            ? found
            : Stream.concat(found.stream(), Stream.of(bestTry, fallback()).map(this::withTwoMarks))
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
                      ? refusal()
                      : Objects.requireNonNull(trials.get(0).get(0).misfit());
              return Job.of(
                  () ->
                      new Outcome(
                          Attempt.refused(fault)
                              .showing(
                                  Preview.of(
                                      table,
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

  private Job<Attempt> decide(List<Extraction> fitting, boolean byPosition) {
    return Job.each(
            fitting.size(),
            at ->
                Job.of(() -> fitting.get(at))
                    .then(Extraction::results)
                    .spanning(0, 0.5)
                    .then(results -> results.judge(options.majority()).spanning(0.5, 1))
                    .map(Attempt::of)
                    .orElse(Attempt::refused))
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
              Attempt attempt = attempts.get(shown);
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
                  Preview.of(
                      table, games.sheet().layout, -1, example(games, attempt).orElse(null)));
            });
  }

  private static Optional<Preview.Game> example(Extraction games, Attempt attempt) {
    return Optional.ofNullable(attempt.draft()).flatMap(games::example);
  }

  /** A reader who cannot tell the layouts apart may still know who won a game. */
  private static String inWords(Extraction games, Attempt attempt) {
    return example(games, attempt).map(game -> game.sentence() + ". ").orElse("")
        + games.description();
  }

  /** What must be equal for two layouts to come to the same thing. */
  private static Object tournament(Attempt attempt) {
    Draft draft = attempt.draft();
    return draft == null ? attempt.refusal() : List.of(draft.matrix(), draft.names(), draft.gaps());
  }

  /** A table with a cell for every pair is sooner a cross table, and a longer one a list. */
  private Layout fallback() {
    Proposal likelier =
        table.rows() <= table.widest() + 1 || table.widest() < 2
            ? new Proposal(List.of(BareSquares.fallback(table)), false)
            : ListRoles.propose(PlayerColumns.fallback(table));
    return withGivenRows(likelier, options).layouts().get(0);
  }

  /** The likeliest reason that nothing was proposed. */
  private IllegalArgumentException refusal() {
    Optional<String> lone = PlayerColumns.lonePlayerHeading(table);
    if (lone.isPresent()) {
      return new Misfit(
          "The list has a column headed "
              + Words.quote(lone.get())
              + ", but none for the other player.");
    }
    int[] rows = Ints.filter(Ints.range(table.rows()), row -> !Rows.isRemark(table, row));
    if (rows.length == 1
        && table.width(rows[0]) > 1
        && table.count(rows[0], Cell::isNumeric) == table.width(rows[0])) {
      return new Misfit(
          "There is one row only, which looks like a list of scores. Type scores in the score field; a tournament needs a row for each player.");
    }
    if (rows.length < 2) {
      return new Misfit(NOTHING_FOUND);
    }
    int columns = Ints.sorted(Ints.map(rows, row -> Rows.longestRun(table, row)))[rows.length / 2];
    if (columns > Limits.PLAYERS || (rows.length > Limits.PLAYERS && columns > 2)) {
      Limits.checkOrder(Math.max(columns, rows.length));
    }
    return IntStream.range(rows[0], rows[rows.length - 1])
        .filter(row -> Rows.isRemark(table, row))
        .mapToObj(
            row ->
                new Misfit(
                    table,
                    row,
                    "breaks the table: results go on below it. Give one table at a time"))
        .findFirst()
        .orElse(new Misfit(LayoutValidator.notSquare(rows.length, columns)));
  }

  /** A layout without columns may still say which rows hold results. */
  private static Proposal withGivenRows(Proposal proposal, ReadOptions options) {
    Layout given = options.layout();
    return given == null || given.rows().isEmpty() ? proposal : proposal.withRows(given.rows());
  }
}

package tournamentlab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.io.read.layout.Misfit;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.support.FixedList;
import tournamentlab.support.Streams;

/** Puts the ways to read an input to the user, each with games that tell it from the others. */
final class Question {
  private static final int MOST_GAMES = 4;

  /**
   * One way to read the input.
   *
   * @param example a game of it with its line and score, or null
   */
  record Way(ReadAttempt attempt, String description, Preview.@Nullable Game example) {
    Way transposed() {
      ReadAttempt reversed = attempt.transposed();
      Preview preview = reversed.preview();
      return new Way(reversed, description, preview == null ? null : preview.example());
    }

    /** A value that is equal for two ways if they give the same tournament. */
    Object tournament() {
      DraftTournament draft = attempt.draft();
      return draft == null
          ? attempt.refusal()
          : List.of(draft.results(), draft.names(), draft.reasons());
    }
  }

  /** The way to read a list whose numbers are not results. */
  static final Way NO_RESULTS =
      new Way(
          ReadAttempt.refused(new Misfit(Misfit.NO_RESULTS)),
          "None of it is a result: these are times, dates or other details of games yet to be played.",
          null);

  private Question() {}

  /**
   * The way that was chosen, as one among them all.
   *
   * @param doubt a sentence that quotes what was not understood, or empty
   * @param stands whether a program that has not chosen gets the first way, instead of an error
   */
  static ReadAttempt among(List<Way> ways, String doubt, int chosen, boolean stands) {
    int choice = chosen < ways.size() ? Math.max(-1, chosen) : -1;
    List<int[]> pairs = tellingPairs(ways);
    List<String> readings =
        ways.stream().map(way -> games(way, pairs) + way.description()).toList();
    return ways.get(Math.max(0, choice)).attempt().among(readings, choice, stands).doubting(doubt);
  }

  /**
   * Pairs of players whose games differ between the ways, until every two ways are told apart.
   * Empty if their own examples do that.
   */
  private static List<int[]> tellingPairs(List<Way> ways) {
    List<DraftTournament> drafts =
        ways.stream().map(way -> way.attempt().draft()).filter(Objects::nonNull).toList();
    boolean examplesFail =
        Streams.distinct(
                        ways.stream()
                            .map(Way::example)
                            .filter(Objects::nonNull)
                            .map(game -> game.line() + " " + game.winner()))
                    .size()
                < drafts.size()
            || Streams.distinct(
                        ways.stream()
                            .map(Way::example)
                            .filter(Objects::nonNull)
                            .map(Preview.Game::line))
                    .size()
                > 1;
    List<int[]> pairs = new ArrayList<>();
    if (!examplesFail
        || drafts.stream()
            .anyMatch(draft -> draft.matrix().order() != drafts.get(0).matrix().order())) {
      return pairs;
    }
    for (int one = 0; one < drafts.size(); one++) {
      for (int other = 0; other < one && pairs.size() < MOST_GAMES; other++) {
        Matrix first = drafts.get(one).matrix();
        Matrix second = drafts.get(other).matrix();
        int n = first.order();
        if (pairs.stream().noneMatch(pair -> differ(first, second, pair[0], pair[1]))) {
          IntStream.range(0, n * n)
              .filter(cell -> cell / n < cell % n && differ(first, second, cell / n, cell % n))
              .findFirst()
              .ifPresent(cell -> pairs.add(new int[] {cell / n, cell % n}));
        }
      }
    }
    return pairs;
  }

  private static boolean differ(Matrix first, Matrix second, int i, int j) {
    return first.get(i, j) != second.get(i, j) || first.get(j, i) != second.get(j, i);
  }

  private static String games(Way way, List<int[]> pairs) {
    DraftTournament draft = way.attempt().draft();
    Preview.Game example = way.example();
    if (draft == null || pairs.isEmpty()) {
      return example == null ? "" : example.sentence() + ". ";
    }
    return String.join(
            "; ",
            FixedList.computed(
                pairs.size(), at -> game(draft, pairs.get(at)[0], pairs.get(at)[1], at == 0)))
        + ". ";
  }

  private static String game(DraftTournament draft, int i, int j, boolean opening) {
    boolean reversed = draft.matrix().get(j, i);
    int first = reversed ? j : i;
    return (opening ? draft.names().opening(first) : draft.names().inSentence(first))
        + (reversed || draft.matrix().get(i, j) ? " beat " : " has no result against ")
        + draft.names().inSentence(i + j - first);
  }
}

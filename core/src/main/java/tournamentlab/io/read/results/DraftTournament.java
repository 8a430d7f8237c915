package tournamentlab.io.read.results;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.format.Layout;
import tournamentlab.math.game.Transforms;
import tournamentlab.result.Reading;
import tournamentlab.result.UndecidedPairsException;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * A table of results that has been read whole, but in which some pairs may have no winner.
 *
 * @param matrix the results, with 0 in both cells of an undecided pair
 * @param gaps the undecided pairs in order, each packed into one number by {@link #gap}
 * @param advice a likely cause of the undecided pairs, ending in a blank; or empty
 * @param count how many tournaments the input holds
 */
public record DraftTournament(
    Matrix matrix, Names names, List<String> notes, List<Integer> gaps, String advice, int count) {
  /** Why a pair has no winner. */
  public enum Reason {
    DREW("drew"),
    LEVEL("are level"),
    UNPLAYED("did not play"),
    DREW_OR_UNPLAYED("drew or did not play");

    private final String phrase;

    Reason(String phrase) {
      this.phrase = phrase;
    }

    /** What follows the two names in a sentence. */
    public String phrase() {
      return phrase;
    }
  }

  /** An undecided pair, with the lower-numbered player first. */
  public record Pair(int first, int second, Reason reason) {}

  private static final List<Reason> REASONS = List.of(Reason.values());
  private static final int MOST_NAMED = 12;

  /**
   * Packs an undecided pair and its reason into one number. This saves memory, since there may be
   * two million such pairs.
   */
  static int gap(int i, int j, int order, Reason reason) {
    return (i * order + j) * REASONS.size() + REASONS.indexOf(reason);
  }

  public List<Pair> undecided() {
    return FixedList.computed(
        gaps.size(),
        at -> {
          int cell = gaps.get(at) / REASONS.size();
          return new Pair(
              cell / matrix.order(),
              cell % matrix.order(),
              REASONS.get(gaps.get(at) % REASONS.size()));
        });
  }

  /**
   * A copy of this draft which records how many tournaments the whole input holds. The notes in
   * {@code first}, which are about the whole input, are put before the draft's own notes.
   */
  public DraftTournament among(int tournaments, List<String> first) {
    return new DraftTournament(
        matrix,
        names,
        Stream.concat(first.stream(), notes.stream()).toList(),
        gaps,
        advice,
        tournaments);
  }

  /** The same table with its rows taken as losses. */
  public DraftTournament transposed() {
    return new DraftTournament(Transforms.transpose(matrix), names, notes, gaps, advice, count);
  }

  /**
   * The finished tournament. If any pair is undecided, throws an {@link UndecidedPairsException}
   * that lists all such pairs.
   */
  public Reading reading(@Nullable Layout layout, List<String> readings) {
    List<Pair> pairs = undecided();
    if (pairs.isEmpty()) {
      return new Reading(matrix, names.list(), notes, count, layout, readings);
    }
    int named = Math.min(pairs.size(), MOST_NAMED);
    String message =
        String.join(
            "; ",
            FixedList.computed(
                named,
                at -> {
                  int[] players = {pairs.get(at).first(), pairs.get(at).second()};
                  return (at == 0 ? names.opening(players) : names.inSentence(players))
                      + " "
                      + pairs.get(at).reason().phrase();
                }));
    throw new UndecidedPairsException(
        advice
            + message
            + (named < pairs.size()
                ? "; and " + Words.number(pairs.size() - named) + " more are undecided"
                : "")
            + ". In a tournament every pair has a winner.",
        FixedList.computed(
            pairs.size(), at -> Ints.asList(pairs.get(at).first(), pairs.get(at).second())),
        matrix,
        names.list(),
        layout);
  }
}

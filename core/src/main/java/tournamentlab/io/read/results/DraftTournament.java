package tournamentlab.io.read.results;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.PartialMatrix;
import tournamentlab.format.Layout;
import tournamentlab.math.game.Transforms;
import tournamentlab.result.Reading;
import tournamentlab.result.UndecidedPairsException;
import tournamentlab.support.FixedList;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * A table of results that has been read whole, but in which some pairs may have no winner.
 *
 * @param results the results, in which both cells of an undecided pair are unknown
 * @param reasons why each undecided pair has no winner, in the order of {@link #undecided}
 * @param advice a likely cause of the undecided pairs, ending in a blank; or empty
 * @param count how many tournaments the input holds
 */
public record DraftTournament(
    PartialMatrix results,
    Names names,
    List<String> notes,
    List<Reason> reasons,
    String advice,
    int count) {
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

    public int code() {
      return REASONS.indexOf(this);
    }
  }

  /** An undecided pair, with the lower-numbered player first. */
  public record Pair(int first, int second, Reason reason) {}

  private static final List<Reason> REASONS = List.of(Reason.values());
  private static final int MOST_NAMED = 12;

  /** The reasons with these codes. There may be two million, so they are kept as numbers. */
  public static List<Reason> reasonsOf(int[] codes) {
    return FixedList.computed(codes.length, at -> REASONS.get(codes[at]));
  }

  /** The results, with 0 in both cells of an undecided pair. */
  public Matrix matrix() {
    return results.ones();
  }

  /** The undecided pairs, in reading order. */
  public List<Pair> undecided() {
    int n = results.order();
    IntList cells = new IntList();
    // The page asks for these at every drawing, so the cells are passed over a word at a time.
    int[] unknown = results.isComplete() ? new int[0] : results.unknown().toBits();
    int stride = unknown.length / n;
    for (int word = 0; word < unknown.length; word++) {
      for (int bits = unknown[word]; bits != 0; bits &= bits - 1) {
        int i = word / stride;
        int j = 32 * (word % stride) + Integer.numberOfTrailingZeros(bits);
        if (i < j) {
          cells.add(i * n + j);
        }
      }
    }
    return FixedList.computed(
        cells.size(), at -> new Pair(cells.get(at) / n, cells.get(at) % n, reasons.get(at)));
  }

  /**
   * A copy of this draft which records how many tournaments the whole input holds. The notes in
   * {@code first}, which are about the whole input, are put before the draft's own notes.
   */
  public DraftTournament among(int tournaments, List<String> first) {
    return new DraftTournament(
        results,
        names,
        Stream.concat(first.stream(), notes.stream()).toList(),
        reasons,
        advice,
        tournaments);
  }

  /** The same table with its rows taken as losses. */
  public DraftTournament transposed() {
    PartialMatrix turned = PartialMatrix.of(Transforms.transpose(matrix()), results.unknown());
    return new DraftTournament(turned, names, notes, reasons, advice, count);
  }

  /**
   * The finished tournament. If any pair is undecided, throws an {@link UndecidedPairsException}
   * that lists all such pairs.
   */
  public Reading reading(@Nullable Layout layout, List<String> readings) {
    List<Pair> pairs = undecided();
    if (pairs.isEmpty()) {
      return new Reading(matrix(), names.list(), notes, count, layout, readings);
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
        matrix(),
        names.list(),
        layout);
  }
}

package tournamentlab.io.read;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.io.read.table.Cell;
import tournamentlab.result.AmbiguousInputException;
import tournamentlab.result.Reading;
import tournamentlab.result.UnreadTableException;
import tournamentlab.result.WinCountsException;
import tournamentlab.support.Words;

/**
 * The outcome of reading an input. Even a table that cannot be read gives a ReadAttempt, so that
 * the Open dialog can show the table and let the user correct its layout.
 *
 * @param draft null if the input was refused, or if the user must first say which reading is meant
 * @param refusal why there is no draft, or empty
 * @param countsWins whether the input was refused for holding several games per pair, which the
 *     majority option would allow
 * @param readings the ways to read an input that leaves a choice; otherwise empty
 * @param chosen the index of the reading that the options chose, or −1
 * @param preview null if the input is no table
 * @param doubt a sentence that quotes what was not understood, if that is why there are readings;
 *     otherwise empty
 */
public record ReadAttempt(
    @Nullable DraftTournament draft,
    String refusal,
    boolean countsWins,
    List<String> readings,
    int chosen,
    @Nullable Preview preview,
    String doubt) {
  static ReadAttempt of(DraftTournament draft) {
    return new ReadAttempt(draft, "", false, List.of(), -1, null, "");
  }

  static ReadAttempt refused(IllegalArgumentException fault) {
    return new ReadAttempt(
        null, Words.message(fault), fault instanceof WinCountsException, List.of(), -1, null, "");
  }

  ReadAttempt showing(@Nullable Preview shown) {
    return new ReadAttempt(draft, refusal, countsWins, readings, chosen, shown, doubt);
  }

  ReadAttempt doubting(String sentence) {
    return new ReadAttempt(draft, refusal, countsWins, readings, chosen, preview, sentence);
  }

  /**
   * This attempt as one of several ways to read the input.
   *
   * @param choice the index of this attempt among the ways, or −1 if the user has not chosen
   * @param stands whether this attempt is kept as the result even if the user has not chosen
   */
  ReadAttempt among(List<String> ways, int choice, boolean stands) {
    return choice >= 0 || stands
        ? new ReadAttempt(draft, refusal, countsWins, ways, choice, preview, doubt)
        : new ReadAttempt(null, "", false, ways, -1, preview, doubt);
  }

  ReadAttempt withDraft(UnaryOperator<DraftTournament> change) {
    return new ReadAttempt(
        draft == null ? null : change.apply(draft),
        refusal,
        countsWins,
        readings,
        chosen,
        preview,
        doubt);
  }

  /** Whether this gives a tournament, with a winner for every pair. */
  boolean isWhole() {
    return draft != null && draft.results().isComplete();
  }

  /** Whether at least half of the pairs have a winner, or as many as in another attempt. */
  boolean isWorthOfferingBeside(ReadAttempt other) {
    return draft != null
        && (4 * draft.reasons().size() <= draft.matrix().order() * (draft.matrix().order() - 1)
            || (other.draft != null && draft.reasons().size() <= other.draft.reasons().size()));
  }

  /**
   * Whether this gives a tournament from a list of games whose players are names, and not results.
   */
  boolean isWholeList() {
    return isWhole()
        && preview != null
        && preview.layout().kind() == Layout.Kind.LIST
        && preview.example() != null
        && !Cell.of(preview.example().winner()).isResult();
  }

  /**
   * Whether a cross table that checks out is to be taken in place of this reading. It is if it
   * gives another tournament, unless this is a whole list of games, follows a stated direction, or
   * has more players than a row of totals would explain.
   */
  boolean yieldsTo(ReadAttempt checked) {
    boolean rowsLose =
        preview != null
            && preview.layout().kind() == Layout.Kind.CROSS_TABLE
            && preview.layout().columns().contains(Layout.Column.LOSER);
    return !isWhole()
        || (!isWholeList()
            && !rowsLose
            && checked.order() >= order() - 1
            && draft != null
            && checked.draft != null
            && !draft.matrix().equals(checked.draft.matrix()));
  }

  /** The number of players if this gives a whole tournament, and otherwise 0. */
  int order() {
    return draft != null && isWhole() ? draft.matrix().order() : 0;
  }

  /**
   * Whether this gives a tournament of more players than another attempt, or of as many with fewer
   * notes about what was passed over.
   */
  boolean isFullerThan(ReadAttempt other) {
    return order() != other.order()
        ? order() > other.order()
        : draft != null && other.draft != null && draft.notes().size() < other.draft.notes().size();
  }

  /** The players' names; empty if there is no draft, or if its players have only numbers. */
  List<String> names() {
    List<String> names = draft == null ? null : draft.names().list();
    return names == null ? List.of() : names;
  }

  /** Whether the user has yet to say which reading is meant. */
  public boolean asks() {
    return !readings.isEmpty() && chosen < 0;
  }

  /** The same, with the rows taken as losses. */
  public ReadAttempt transposed() {
    return withDraft(DraftTournament::transposed)
        .showing(preview == null ? null : preview.transposed());
  }

  /** The tournament. Throws if there is none, or if a pair is undecided. */
  public Reading reading() {
    Layout layout = preview == null ? null : preview.layout();
    if (draft != null) {
      return draft.reading(layout, asks() ? readings : List.of());
    }
    if (refusal.isEmpty()) {
      throw new AmbiguousInputException(readings, layout);
    }
    throw countsWins
        ? new WinCountsException(refusal, layout)
        : layout == null
            ? new IllegalArgumentException(refusal)
            : new UnreadTableException(refusal, layout);
  }

  /** The draft, once no question about it is left; otherwise null. */
  public @Nullable DraftTournament settledDraft() {
    return asks() ? null : draft;
  }
}

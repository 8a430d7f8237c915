package tournamentlab.page.open.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.PartialMatrix;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.math.game.Board;
import tournamentlab.result.Reading;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * What the user has decided about the pairs that have no winner in a table. Nothing is decided by
 * default.
 *
 * @param dropped the players to leave out
 * @param results the table's results, with those that were given by hand
 */
public record Settlement(List<Integer> dropped, PartialMatrix results) {
  private static final int MOST_NOTED = 20;

  /** Drops a player, or takes it back. */
  public Settlement toggleDropped(int player) {
    return new Settlement(Ints.asList(Ints.toggle(Ints.toArray(dropped), player)), results);
  }

  /**
   * Makes {@code winner} the winner of the game. If that was already so, the game becomes undecided
   * again.
   */
  public Settlement toggleWin(int winner, int loser) {
    return new Settlement(
        dropped,
        gives(winner, loser)
            ? results.without(winner, loser).without(loser, winner)
            : results.with(winner, loser, true).with(loser, winner, false));
  }

  public boolean gives(int winner, int loser) {
    return results.ones().get(winner, loser);
  }

  public boolean keeps(int one, int other) {
    return !dropped.contains(one) && !dropped.contains(other);
  }

  /** The pairs that still have no winner. */
  public List<DraftTournament.Pair> open(DraftTournament draft) {
    return draft.undecided().stream()
        .filter(
            pair ->
                keeps(pair.first(), pair.second()) && !results.isKnown(pair.first(), pair.second()))
        .toList();
  }

  /**
   * The tournament, with notes on what was done by hand; null while a pair is open or nobody is
   * left.
   */
  @Nullable Reading applyTo(DraftTournament draft) {
    if (draft.results().isComplete()) {
      return draft.reading(null, List.of());
    }
    int[] kept =
        Ints.filter(Ints.range(draft.matrix().order()), player -> !dropped.contains(player));
    if (kept.length == 0 || !open(draft).isEmpty()) {
      return null;
    }
    Names names = draft.names();
    List<DraftTournament.Pair> settled =
        draft.undecided().stream().filter(pair -> keeps(pair.first(), pair.second())).toList();
    List<String> notes = new ArrayList<>(draft.notes());
    if (!settled.isEmpty()) {
      List<String> games =
          settled.stream().limit(MOST_NOTED).map(pair -> result(pair, names)).toList();
      notes.add(
          "Settled by hand: "
              + Words.list(
                  settled.size() > MOST_NOTED
                      ? FixedList.plus(games, (settled.size() - MOST_NOTED) + " more")
                      : games)
              + ".");
    }
    if (!dropped.isEmpty()) {
      notes.add("Dropped by hand: " + names.inSentence(Ints.sorted(Ints.toArray(dropped))) + ".");
    }
    // When players are dropped from a table without names, the others get their old numbers as
    // names. Otherwise dropping player 2 would turn player 3 into player 2.
    return new Reading(
        Board.matrix(kept.length, (i, j) -> gives(kept[i], kept[j])),
        dropped.isEmpty() ? names.list() : Arrays.stream(kept).mapToObj(names::label).toList(),
        notes,
        draft.count());
  }

  private String result(DraftTournament.Pair pair, Names names) {
    String first = names.label(pair.first());
    String second = names.label(pair.second());
    return gives(pair.first(), pair.second())
        ? first + " over " + second
        : second + " over " + first;
  }
}

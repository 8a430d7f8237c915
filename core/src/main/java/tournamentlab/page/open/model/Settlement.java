package tournamentlab.page.open.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Symmetry;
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
 * @param wins winner and loser of each pair that was settled by hand
 */
public record Settlement(List<Integer> dropped, List<Win> wins) {
  static final Settlement NONE = new Settlement(List.of(), List.of());

  private static final int MOST_NOTED = 20;

  /** One result given by hand. */
  record Win(int winner, int loser) {}

  /** Drops a player, or takes it back. */
  public Settlement toggleDropped(int player) {
    return new Settlement(Ints.asList(Ints.toggle(Ints.toArray(dropped), player)), wins);
  }

  /**
   * Makes {@code winner} the winner of the game. If that was already so, the game becomes undecided
   * again.
   */
  public Settlement toggleWin(int winner, int loser) {
    Win win = new Win(winner, loser);
    List<Win> others =
        wins.stream()
            .filter(each -> !each.equals(win) && !each.equals(new Win(loser, winner)))
            .toList();
    return new Settlement(dropped, wins.contains(win) ? others : FixedList.plus(others, win));
  }

  public boolean gives(int winner, int loser) {
    return wins.contains(new Win(winner, loser));
  }

  public boolean keeps(int one, int other) {
    return !dropped.contains(one) && !dropped.contains(other);
  }

  /** The pairs that still have no winner. */
  public List<DraftTournament.Pair> open(DraftTournament draft) {
    return draft.undecided().stream()
        .filter(
            pair ->
                keeps(pair.first(), pair.second())
                    && !gives(pair.first(), pair.second())
                    && !gives(pair.second(), pair.first()))
        .toList();
  }

  /**
   * The tournament, with notes on what was done by hand; null while a pair is open or nobody is
   * left.
   */
  @Nullable Reading applyTo(DraftTournament draft) {
    if (draft.gaps().isEmpty()) {
      return draft.reading(null, List.of());
    }
    int[] kept =
        Ints.filter(Ints.range(draft.matrix().order()), player -> !dropped.contains(player));
    if (kept.length == 0 || !open(draft).isEmpty()) {
      return null;
    }
    Names names = draft.names();
    Board board = new Board(Symmetry.NONE, draft.matrix());
    List<Win> used = wins.stream().filter(win -> keeps(win.winner(), win.loser())).toList();
    used.forEach(win -> board.setOne(win.winner(), win.loser()));
    List<String> notes = new ArrayList<>(draft.notes());
    if (!used.isEmpty()) {
      List<String> games =
          used.stream()
              .limit(MOST_NOTED)
              .map(win -> names.label(win.winner()) + " over " + names.label(win.loser()))
              .toList();
      notes.add(
          "Settled by hand: "
              + Words.list(
                  used.size() > MOST_NOTED
                      ? FixedList.plus(games, (used.size() - MOST_NOTED) + " more")
                      : games)
              + ".");
    }
    if (!dropped.isEmpty()) {
      notes.add("Dropped by hand: " + names.inSentence(Ints.sorted(Ints.toArray(dropped))) + ".");
    }
    // When players are dropped from a table without names, the others get their old numbers as
    // names. Otherwise dropping player 2 would turn player 3 into player 2.
    return new Reading(
        Board.matrix(kept.length, (i, j) -> board.get(kept[i], kept[j])),
        dropped.isEmpty() ? names.list() : Arrays.stream(kept).mapToObj(names::label).toList(),
        notes,
        draft.count());
  }
}

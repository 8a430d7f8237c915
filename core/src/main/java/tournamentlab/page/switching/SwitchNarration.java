package tournamentlab.page.switching;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.page.session.Playback;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.support.Words;

/** The move that Switch highlights at the current step, or null, and the sentence about it. */
public record SwitchNarration(@Nullable Move move, String sentence) {
  public static SwitchNarration of(PageState state, Playback playback) {
    Tournaments tournaments = state.tournaments();
    List<Move> moves = tournaments.moves();
    String closing = tournaments.onScreen().equals(tournaments.to()) ? " This is the goal, B." : "";
    Move made = playback.made();
    if (made != null) {
      return about(made, "Your move. ", tournaments, closing);
    }
    if (tournaments.aside() != null) {
      return new SwitchNarration(
          null,
          closing.isEmpty() ? "This tournament is not the one at this step of the path." : closing);
    }
    if (moves.isEmpty()) {
      return new SwitchNarration(
          null,
          tournaments.path() == null
              ? ""
              : alone(tournaments)
                  ? "No other "
                      + tournaments.family().adjective()
                      + " tournament has these scores, so there is nothing to switch."
                  : "A and B are the same. Change one of them to get a path.");
    }
    // Usually the sentence is about the move just made. It is about the next move after a step
    // back, and also with the strip, because each picture of the strip highlights its next move.
    boolean looksAhead = playback.direction() < 0 || state.get(Setting.LIST) == SwitchList.STRIP;
    boolean ahead = tournaments.step() == 0 || (looksAhead && tournaments.step() < moves.size());
    int move = tournaments.step() - (ahead ? 0 : 1);
    return about(
        moves.get(move),
        ahead
            ? (tournaments.step() == 0 ? "This is the start, A. Next: " : "Next: ")
            : "Move " + Words.number(tournaments.step()) + ": ",
        tournaments,
        CycleWords.purpose(tournaments.runs(), move) + closing);
  }

  private static SwitchNarration about(
      Move move, String opening, Tournaments tournaments, String closing) {
    return new SwitchNarration(
        move, opening + Moves.sentence(move, tournaments.order(), tournaments.names()) + closing);
  }

  private static boolean alone(Tournaments tournaments) {
    return AvailableMoves.first(
            tournaments.family(),
            new Board(tournaments.family().symmetry(), tournaments.from()),
            new int[0],
            1)
        .isEmpty();
  }
}

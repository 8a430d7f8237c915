package tournamentlab.page.narration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.page.session.Playback;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.SwitchList;
import tournamentlab.support.Words;

/** The move that matters now in Switch, or null, and the sentence about it. */
public record SwitchNarration(@Nullable Move move, String sentence) {
  public static SwitchNarration of(PageState state, Playback playback) {
    Scene scene = state.scene();
    List<Move> moves = scene.moves();
    String closing = scene.onScreen().equals(scene.to()) ? " This is the goal, B." : "";
    Move made = playback.made();
    if (made != null) {
      return about(made, "Your move. ", scene, closing);
    }
    if (scene.aside() != null) {
      return new SwitchNarration(
          null,
          closing.isEmpty() ? "This tournament is not the one at this step of the path." : closing);
    }
    if (moves.isEmpty()) {
      return new SwitchNarration(
          null,
          scene.path() == null
              ? ""
              : alone(scene)
                  ? "No other "
                      + scene.family().adjective()
                      + " tournament has these scores, so there is nothing to switch."
                  : "A and B are the same. Change one of them to get a path.");
    }
    // Each picture of the strip has the move that comes next highlighted.
    boolean looksAhead = playback.direction() < 0 || state.get(Setting.LIST) == SwitchList.STRIP;
    boolean ahead = scene.step() == 0 || (looksAhead && scene.step() < moves.size());
    int move = scene.step() - (ahead ? 0 : 1);
    return about(
        moves.get(move),
        ahead
            ? (scene.step() == 0 ? "This is the start, A. Next: " : "Next: ")
            : "Move " + Words.number(scene.step()) + ": ",
        scene,
        CycleWords.purpose(scene.runs(), move) + closing);
  }

  private static SwitchNarration about(Move move, String opening, Scene scene, String closing) {
    return new SwitchNarration(
        move, opening + Moves.sentence(move, scene.order(), scene.names()) + closing);
  }

  private static boolean alone(Scene scene) {
    return AvailableMoves.first(
            scene.family(), new Board(scene.family().symmetry(), scene.from()), new int[0], 1)
        .isEmpty();
  }
}

package tournamentlab.page.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.page.session.Playback;
import tournamentlab.page.stage.GameWords;
import tournamentlab.page.stage.Picks;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.model.DifferenceWords;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.support.Words;

/**
 * What Switch shows at one moment: a move, or null, and the sentence that names it as it is drawn.
 * The move is the one that comes next. Only while its arrows are turning round is it the one that
 * has just been made.
 *
 * @param made whether the move has been made, so that its arrows run the other way in the picture
 * @param turning whether its arrows have only just turned, forward or back
 */
record SwitchNarration(@Nullable Move move, boolean made, boolean turning, Sentence sentence) {
  private static final String AT_GOAL = "This is the goal, B.";

  static SwitchNarration of(PageState state, Playback playback) {
    Tournaments tournaments = state.tournaments();
    List<Move> moves = tournaments.moves();
    int step = tournaments.step();
    Move made = playback.made();
    if (made != null && canBeTakenBack(made, tournaments) && state.through().length == 0) {
      return atGoal(tournaments)
          ? after(made, tournaments, " You have reached the goal, B.", "")
          : after(made, tournaments, "", stillDiffering(tournaments));
    }
    if (state.get(Setting.LIST) == SwitchList.HAND) {
      return still(
          state.through().length > 0
              ? Picks.progress(tournaments.picture(), state.through())
              : atGoal(tournaments)
                  ? Sentence.of(AT_GOAL)
                  : Sentence.of(
                          "Find arrows that run round in a cycle, and pick its players to reverse it.")
                      .because(key(state)));
    }
    if (tournaments.aside() != null) {
      return still(
          Sentence.of(
                  atGoal(tournaments) ? AT_GOAL : "This tournament is off the path from A to B.")
              .because(atGoal(tournaments) ? "" : key(state)));
    }
    if (moves.isEmpty()) {
      return still(
          tournaments.path() == null
              ? Sentence.of("This is the start, A.").because("The path to B is still being found.")
              : Sentence.of(
                  alone(tournaments)
                      ? "No other "
                          + tournaments.family().adjective()
                          + " tournament has these scores, so there is nothing to switch."
                      : "A and B are the same. Change one of them to get a path."));
    }
    if (playback.direction() > 0 && step > 0) {
      return after(moves.get(step - 1), tournaments, "", "");
    }
    if (step == moves.size()) {
      return still(
          Sentence.of(AT_GOAL)
              .because(
                  "It took " + Words.count(step, "move") + ", and no score changed on the way."));
    }
    Move next = moves.get(step);
    String why =
        next.players().length > 2
            ? "Each player on "
                + (next.mirrorCycle(tournaments.order()).length == 0 ? "it" : "them")
                + " gives up one win and gains one."
            : "One player gives up a win and gets the loop. The other gives up the loop and gets a win.";
    return new SwitchNarration(
        next,
        false,
        playback.direction() < 0,
        GameWords.before("Next, reverse ", next, tournaments.order(), tournaments.names())
            .because(
                why
                    + " "
                    + (step + 1 == moves.size() ? "This is the last move." : detour(next, state))));
  }

  private static SwitchNarration still(Sentence sentence) {
    return new SwitchNarration(null, false, false, sentence);
  }

  private static SwitchNarration after(
      Move move, Tournaments tournaments, String news, String closing) {
    return new SwitchNarration(
        move,
        true,
        true,
        GameWords.after(move, tournaments.order(), tournaments.names())
            .plus(news)
            .because("Every score is as it was. " + closing));
  }

  /** The picture with the move highlighted. */
  Picture on(Picture picture) {
    Move shown = move;
    if (shown == null) {
      return picture;
    }
    return made
        ? GameWords.made(picture, shown)
        : picture.highlighting(
            turning
                ? highlights -> highlights.turning(shown)
                : highlights -> highlights.move(shown));
  }

  /**
   * The move whose arrows are in the picture: this one, or once it is made, the one that would take
   * it back.
   */
  @Nullable Move asDrawn(int order) {
    return move != null && made ? move.inverse(order) : move;
  }

  /**
   * Explains an arrow of the move that agrees with B already, since reversing it looks like a
   * mistake. If there is none, this is the {@link #key}.
   */
  private static String detour(Move move, PageState state) {
    Tournaments tournaments = state.tournaments();
    Matrix to = tournaments.to();
    int[] players = move.players();
    List<String> agreeing = new ArrayList<>();
    for (int at = 0; at < players.length && players.length > 2 && to != null; at++) {
      if (to.get(players[at], move.player(at + 1))) {
        agreeing.add(GameWords.chain(tournaments.names(), players[at], move.player(at + 1)));
      }
    }
    return agreeing.isEmpty()
        ? key(state)
        : Words.list(agreeing)
            + (agreeing.size() == 1
                ? " already agrees with B, so a later move will turn it back."
                : " already agree with B, so later moves will turn them back.");
  }

  /** How the picture tells the games that still differ. */
  private static String key(PageState state) {
    Tournaments tournaments = state.tournaments();
    return tournaments.order() > DigraphDrawing.LARGEST_SPARSE || SwitchView.differingOnly(state)
        ? stillDiffering(tournaments)
            + (SwitchView.differingOnly(state) ? " The others are not drawn." : "")
        : "In the goal, B, the bold games go the other way.";
  }

  private static String stillDiffering(Tournaments tournaments) {
    Matrix to = tournaments.to();
    return to == null ? "" : DifferenceWords.stillDiffering(tournaments.onScreen(), to) + ".";
  }

  private static boolean atGoal(Tournaments tournaments) {
    return tournaments.onScreen().equals(tournaments.to());
  }

  /**
   * Whether the tournament on screen is still the one that the move led to. A host may have set
   * another since.
   */
  private static boolean canBeTakenBack(Move move, Tournaments tournaments) {
    int n = tournaments.order();
    return Arrays.stream(Moves.cells(move.inverse(n), n))
        .allMatch(cell -> tournaments.onScreen().get(cell / n, cell % n));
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

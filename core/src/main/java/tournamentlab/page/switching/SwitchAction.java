package tournamentlab.page.switching;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.switching.Moves;
import tournamentlab.operation.Construct;
import tournamentlab.operation.DrawSample;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Picks;
import tournamentlab.page.stage.StageAction.UseAsEnd;
import tournamentlab.page.state.End;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.result.SwitchPath;

/** Choosing A and B, and making moves by hand. */
public sealed interface SwitchAction extends Action {
  /** Replaces A or B. */
  record ChangeEnd(End end, EndSource source) implements SwitchAction {
    @Override
    public Session applyTo(Session before) {
      Session session = before.withDialogs(before.dialogs().withEndMenu(null));
      Tournaments tournaments = session.tournaments();
      int seed = session.state().seed() + 1;
      return switch (source) {
        case BUILT ->
            session.requesting(
                new Construct(tournaments.family(), tournaments.scoreList()),
                tournaments.order() <= Missing.LARGEST_BUILT_AT_ONCE,
                (now, member) ->
                    now.recordingUndo(
                        now.state().withTournaments(now.tournaments().withEnd(end, member))));
        case SCREEN -> new UseAsEnd(end).applyTo(session);
        case PASTED ->
            session
                .withDialogs(
                    session.dialogs().withOpenForm(session.dialogs().openForm().withEnd(end)))
                .showing(Dialog.OPEN);
        case SHUFFLED ->
            session.requesting(
                new DrawSample(
                    tournaments.family(), tournaments.scoreList(), seed, 1, SamplingMethod.AUTO),
                ClassSize.isSmall(tournaments),
                (now, sample) ->
                    now.recordingUndo(
                        now.state()
                            .with(Setting.SEED, seed)
                            .withTournaments(
                                now.tournaments().withEnd(end, sample.matrices().get(0)))));
      };
    }
  }

  /** Opens the menu of sources for A or B; or, with null, closes it. */
  record ShowEndMenu(@Nullable End end) implements SwitchAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withEndMenu(end));
    }
  }

  /**
   * Changes to the better path that the lab has offered. It was only offered because the user was
   * already following another path when it was found.
   */
  record TakeOfferedPath() implements SwitchAction {
    @Override
    public Session applyTo(Session session) {
      SwitchPath offer = session.tournaments().offer();
      return offer == null
          ? session
          : session.recordingUndo(
              session.state().withTournaments(session.tournaments().withPath(offer).atStep(0)));
    }
  }

  /**
   * Turns to one way of showing the moves. With {@code why}, the path is shown as its cycles. Any
   * way but by hand goes back to the path.
   */
  record ShowMoves(SwitchList way, boolean why) implements SwitchAction {
    @Override
    public Session applyTo(Session session) {
      Tournaments tournaments = session.tournaments();
      PageState state =
          session
              .state()
              .with(Setting.LIST, way)
              .with(Setting.ARGUMENT, why)
              .without(Setting.THROUGH);
      // The cycles are explained from the start, and at the goal there would be nothing left to do
      // by hand.
      boolean restarts =
          why || (way == SwitchList.HAND && tournaments.onScreen().equals(tournaments.to()));
      return session
          .skippingUndo(
              way == SwitchList.HAND && !restarts
                  ? state
                  : state.withTournaments(tournaments.atStep(restarts ? 0 : tournaments.step())))
          .withPlayback(session.playback().stepped(0).paused());
    }
  }

  /**
   * Narrows the list of moves to those through a player, or widens it again. Picking all the
   * players of a move makes that move.
   */
  record PickPlayer(int player) implements SwitchAction {
    @Override
    public Session applyTo(Session session) {
      Tournaments tournaments = session.tournaments();
      Picks picks =
          Picks.after(
              tournaments.family(), tournaments.onScreen(), session.state().through(), player);
      Move move = picks.move();
      Session picked =
          move == null
              ? session.skippingUndo(session.state().with(Setting.THROUGH, picks.players()))
              : new MakeMove(move).applyTo(session);
      return picked
          .skippingUndo(picked.state().with(Setting.LIST, SwitchList.HAND))
          .withPlayback(picked.playback().paused());
    }
  }

  /** Makes a move in the tournament on screen. */
  record MakeMove(Move move) implements SwitchAction {
    @Override
    public Session applyTo(Session session) {

      Tournaments tournaments = session.tournaments();
      Tournaments moved =
          tournaments.showing(Moves.apply(tournaments.family(), tournaments.onScreen(), move));
      return session
          .recordingUndo(session.state().withTournaments(moved).without(Setting.THROUGH))
          .withPlayback(session.playback().after(move));
    }
  }
}

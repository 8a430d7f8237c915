package tournamentlab.page.stage;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;

/** What can be done to the tournament on stage, in whichever view. */
public sealed interface StageAction extends Action {

  /** Turns "Edit games" on or off. */
  record ToggleEditing() implements StageAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      return session
          .skippingUndo(
              state.with(Setting.EDITING, !state.get(Setting.EDITING)).without(Setting.THROUGH))
          .withPlayback(session.playback().stepped(0).paused());
    }
  }

  /** Reverses the game at a cell of the tournament on screen. */
  record FlipGame(int row, int column) implements StageAction {
    @Override
    public Session applyTo(Session session) {
      Tournaments tournaments = session.tournaments();
      if (!Games.plays(tournaments.family(), tournaments.order(), row, column)) {
        throw new IllegalArgumentException(
            "That cell is 0 in every " + tournaments.family().adjective() + " tournament.");
      }
      return session
          .recordingUndo(session.state().flip(row, column))
          .withPlayback(session.playback().afterFlip(row * tournaments.order() + column));
    }
  }

  /** Turns "Edit games" on, and reverses a first game. */
  record StartEditing(int row, int column) implements StageAction {
    @Override
    public Session applyTo(Session session) {
      return new FlipGame(row, column)
          .applyTo(session.skippingUndo(session.state().with(Setting.EDITING, true)));
    }
  }

  /**
   * Picks a player while games are being edited. Picking a second player reverses the game between
   * the two, and picking the same player again cancels the pick.
   */
  record PickForGame(int player) implements StageAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      int[] picked = state.through();
      if (picked.length == 1 && picked[0] != player) {
        return new FlipGame(picked[0], player).applyTo(session);
      }
      boolean again = picked.length == 1;
      return session.skippingUndo(state.with(Setting.THROUGH, again ? List.of() : List.of(player)));
    }
  }

  /** Puts a member of the class on screen. */
  record ShowMember(Matrix member) implements StageAction {
    @Override
    public Session applyTo(Session session) {
      return session.recordingUndo(
          session.state().withTournaments(session.tournaments().showing(member)));
    }
  }

  /** Makes the tournament on screen A or B, and turns to Switch. */
  record UseAsEnd(End end) implements StageAction {
    @Override
    public Session applyTo(Session session) {
      Tournaments tournaments = session.tournaments();
      return session
          .withDialogs(session.dialogs().withEndMenu(null))
          .recordingUndo(
              session
                  .state()
                  .withTournaments(tournaments.withEnd(end, tournaments.onScreen()))
                  .with(Setting.VIEW, View.SWITCH));
    }
  }

  /** Puts the opened results on screen again. */
  record BackToOpened() implements StageAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      Origin origin = state.origin();
      if (origin == null) {
        return session;
      }
      PageState back =
          state.subject() instanceof Tournaments tournaments
                  && tournaments.family() == origin.family()
                  && tournaments.from().equals(origin.matrix())
              ? state.withTournaments(tournaments.atStep(0))
              : state.withMember(origin.family(), origin.matrix(), state.subject().names());
      return session.recordingUndo(
          back.showsConstruction() ? back.with(Setting.VIEW, View.FACTS) : back);
    }
  }
}

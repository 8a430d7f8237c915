package tournamentlab.page.action;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Games;
import tournamentlab.page.facts.FactsView;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Activity;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** Changing the scores, the games, and what is shown of them. */
public sealed interface FormAction extends Action {
  /** A keystroke in the score field. */
  record TypeScores(String text) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      return session.mergingUndo(state.withInput(state.query().family(), text));
    }
  }

  /** A family and scores, chosen by a click. */
  record UseScores(Family family, String text) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      return session.recordingUndo(session.state().withPractice(null).withInput(family, text));
    }
  }

  /** Replaces refused scores by the nearest feasible ones. */
  record UseNearest() implements FormAction {
    @Override
    public Session applyTo(Session session) {
      Query query = session.state().query();
      int[] scores = query.scores();
      if (scores == null) {
        return session;
      }
      List<Integer> nearest = Existence.check(query.family(), scores, Names.NONE).nearest();
      return new UseScores(query.family(), Words.join(Ints.toArray(nearest), " ")).applyTo(session);
    }
  }

  /** Any change of one setting. */
  record Choose<T>(Setting<T> setting, T value) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      PageState chosen = session.state().with(setting, value);
      // Another view plays other steps, and has its own words where "Why?" stood.
      return setting.equals(Setting.VIEW)
          ? session
              .skippingUndo(chosen.without(Setting.WHY))
              .withPlayback(session.playback().paused())
          : session.skippingUndo(chosen);
    }
  }

  /** Enters or leaves the presentation, which takes the whole screen where the browser allows. */
  record Present(boolean on) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      return session.skippingUndo(session.state().with(Setting.PRESENTING, on)).showing(null);
    }
  }

  /**
   * A tap on a score: the first takes a win from that player, and the second gives it to another.
   */
  record PassWin(int player) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      int[] scores = state.query().scores();
      int giver = state.get(Setting.GIVER) - 1;
      if (scores == null || player >= scores.length || giver == player) {
        return session.skippingUndo(state.without(Setting.GIVER));
      }
      if (giver < 0 || giver >= scores.length || scores[giver] == 0) {
        return session.skippingUndo(
            state.with(Setting.GIVER, scores[player] == 0 ? 0 : player + 1));
      }
      int[] passed = scores.clone();
      passed[giver]--;
      passed[player]++;
      // The mirror game changes too, unless it is the same game or there is no win to take.
      Symmetry symmetry = state.family().symmetry();
      int last = scores.length - 1;
      int mirrorGiver = last - (symmetry == Symmetry.HANKEL ? player : giver);
      if (symmetry != Symmetry.NONE && giver + player != last && passed[mirrorGiver] > 0) {
        passed[mirrorGiver]--;
        passed[last - (symmetry == Symmetry.HANKEL ? giver : player)]++;
      }
      return session.recordingUndo(
          state.without(Setting.GIVER).withInput(state.family(), Words.join(passed, " ")));
    }
  }

  /** Edit games. */
  record ToggleEditing() implements FormAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      return session
          .skippingUndo(
              state.with(Setting.EDITING, !state.get(Setting.EDITING)).without(Setting.THROUGH))
          .withPlayback(session.playback().paused());
    }
  }

  /** Turns the ranked layout on or off. It cannot be edited, so editing ends. */
  record ToggleRanked() implements FormAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      return session.skippingUndo(
          state.with(Setting.RANKED, !FactsView.ranks(state)).without(Setting.EDITING));
    }
  }

  /** Reverses the game at a cell of the tournament on screen. */
  record FlipGame(int row, int column) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      Tournaments tournaments = session.tournaments();
      if (!Games.plays(tournaments.family(), tournaments.order(), row, column)) {
        throw new IllegalArgumentException(
            "That cell is 0 in every " + tournaments.family().adjective() + " tournament.");
      }
      return session.recordingUndo(session.state().flip(row, column));
    }
  }

  /** While games are edited, the second of two players that are picked reverses their game. */
  record PickForGame(int player) implements FormAction {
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

  /** Takes back the last edit, or with {@code redo} makes it again. */
  record Undo(boolean redo) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      Session after = redo ? session.redo() : session.undo();
      return session.state().practice() == null || after.state().equals(session.state())
          ? after
          : after.withActivity(Activity.WORK);
    }
  }

  /** Shows an error, or with empty text takes it away. */
  record Notify(String text) implements FormAction {
    @Override
    public Session applyTo(Session session) {
      return session.withNotice(text);
    }
  }
}

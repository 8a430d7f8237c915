package tournamentlab.page.scores;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.UseScores;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** Changing the scores. */
public sealed interface ScoresAction extends Action {

  /** A keystroke in the score field. */
  record TypeScores(String text) implements ScoresAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      return session.mergingUndo(state.withInput(state.query().family(), text));
    }
  }

  /** Chooses a family for the scores that are typed. */
  record ChooseFamily(Family family) implements ScoresAction {
    @Override
    public Session applyTo(Session session) {
      return family == session.state().family()
          ? session
          : session.recordingUndo(session.state().inFamily(family));
    }
  }

  /** Replaces refused scores by the nearest feasible ones. */
  record UseNearest() implements ScoresAction {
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

  /**
   * A tap on a score: the first takes a win from that player, and the second gives it to another.
   */
  record PassWin(int player) implements ScoresAction {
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
      // In a family with a symmetry, a win also passes between the mirrors of the two players. That
      // is skipped if the two are each other's mirrors, or if the giving mirror has no win to give.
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
}

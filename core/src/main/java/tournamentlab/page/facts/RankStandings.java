package tournamentlab.page.facts;

import tournamentlab.figure.RankedBy;
import tournamentlab.math.facts.Dominance;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/**
 * Chooses what decides the places. Ranking by dominance starts with the leader's two-step wins lit.
 */
public record RankStandings(RankedBy rankedBy) implements Action {
  @Override
  public Session applyTo(Session session) {
    PageState state = session.state().with(Setting.STANDINGS, rankedBy).without(Setting.PLAYER);
    if (rankedBy == RankedBy.WINS) {
      return session.skippingUndo(state);
    }
    int leader = Dominance.table(state.tournaments().onScreen()).get(0).player();
    return new ChoosePlayer(leader).applyTo(session.skippingUndo(state.without(Setting.FACT)));
  }
}

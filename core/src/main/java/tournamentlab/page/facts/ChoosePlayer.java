package tournamentlab.page.facts;

import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/** Lights a player's two-step wins. Choosing the same player again puts them out. */
public record ChoosePlayer(int player) implements Action {
  @Override
  public Session applyTo(Session session) {
    PageState state = session.state();
    // Two-step wins are what makes a king, so that fact stays chosen. Any other would hide them.
    Fact fact = state.get(Setting.FACT) == Fact.KINGS ? Fact.KINGS : Fact.NONE;
    return session.skippingUndo(
        state
            .with(Setting.PLAYER, FactsView.chosenPlayer(state) == player ? 0 : player + 1)
            .with(Setting.FACT, fact)
            .without(Setting.RANKED)
            .without(Setting.EDITING));
  }
}

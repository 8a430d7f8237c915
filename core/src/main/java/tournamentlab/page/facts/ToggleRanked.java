package tournamentlab.page.facts;

import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/** Turns the ranked layout on or off. Games cannot be edited in that layout, so editing ends. */
public record ToggleRanked() implements Action {
  @Override
  public Session applyTo(Session session) {
    PageState state = session.state();
    return session.skippingUndo(
        state.with(Setting.RANKED, !FactsView.ranks(state)).without(Setting.EDITING));
  }
}

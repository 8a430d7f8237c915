package tournamentlab.page.facts;

import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;

/** Lights a fact in the picture, in the place of any player's two-step wins. */
public record ChooseFact(Fact fact) implements Action {
  @Override
  public Session applyTo(Session session) {
    return session.skippingUndo(session.state().with(Setting.FACT, fact).without(Setting.PLAYER));
  }
}

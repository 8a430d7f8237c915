package tournamentlab.page.facts;

import java.util.List;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;

/** Lights the next fact, or the one before. It is what a presenter's clicker does in Facts. */
record NextFact(boolean forward) implements Action {
  @Override
  public Session applyTo(Session session) {
    List<Fact> facts = List.of(Fact.values());
    int at = facts.indexOf(session.state().get(Setting.FACT)) + (forward ? 1 : -1);
    return at < 0 || at >= facts.size() ? session : new ChooseFact(facts.get(at)).applyTo(session);
  }
}

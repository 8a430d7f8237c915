package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;

/** The steps that the transport bar plays: those of the construction, or the moves of the path. */
public record Timeline(int position, int length) {
  /** The timeline of what is on screen; null if there is nothing to play. */
  public static @Nullable Timeline of(Session session) {
    PageState state = session.state();
    if (!session.shows(Part.STEPS) || session.shows(Part.WHY) || state.stale()) {
      return null;
    }
    Tournaments tournaments = state.tournaments();
    if (state.view() == View.BUILD) {
      return new Timeline(state.buildStep(), tournaments.buildLog().lastStep());
    }
    return state.view() == View.SWITCH
            || (Questions.graph(session) != null && !Questions.pathIsBarred(state))
        ? new Timeline(tournaments.step(), tournaments.moves().size())
        : null;
  }
}

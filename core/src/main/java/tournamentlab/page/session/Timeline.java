package tournamentlab.page.session;

import tournamentlab.page.state.Tournaments;

/** How many steps Play can go through, and which step is the current one. */
public record Timeline(int position, int length) {
  /** The moves of the path. */
  public static Timeline ofPath(Tournaments tournaments) {
    return new Timeline(tournaments.step(), tournaments.moves().size());
  }
}

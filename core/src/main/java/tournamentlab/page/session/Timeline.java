package tournamentlab.page.session;

import tournamentlab.page.state.Tournaments;

/** The steps that the player goes through, and the one that it is at. */
public record Timeline(int position, int length) {
  /** The moves of the path. */
  public static Timeline ofPath(Tournaments tournaments) {
    return new Timeline(tournaments.step(), tournaments.moves().size());
  }
}

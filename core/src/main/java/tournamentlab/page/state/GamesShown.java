package tournamentlab.page.state;

/** Which games Switch draws. */
public enum GamesShown {
  AUTO,
  ALL,
  DIFFERING
}

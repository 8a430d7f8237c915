package tournamentlab.page.switching.model;

/** Which games Switch draws. */
public enum GamesShown {
  AUTO,
  ALL,
  DIFFERING
}

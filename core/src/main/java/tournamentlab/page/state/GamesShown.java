package tournamentlab.page.state;

/** Which games Switch draws. */
public enum GamesShown {
  AUTO,
  ALL,
  DIFFERING;

  /** From this order on, all the arcs together are a grey disc. */
  private static final int CROWDED = 16;

  /** Whether only the games that still differ from B are drawn. */
  public static boolean differingOnly(PageState state) {
    return state.get(Setting.GAMES) == DIFFERING
        || (state.get(Setting.GAMES) == AUTO
            && state.tournaments().order() >= CROWDED
            && !state.get(Setting.EDITING));
  }
}

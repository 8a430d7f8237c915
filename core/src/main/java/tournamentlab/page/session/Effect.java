package tournamentlab.page.session;

/**
 * A call that an action wants made to the {@link Browser}, such as {@code Browser::print}. It is
 * made only after the new session has been drawn, so anything that may refuse the action must be
 * worked out before.
 */
public interface Effect {
  void performBy(Browser browser);
}

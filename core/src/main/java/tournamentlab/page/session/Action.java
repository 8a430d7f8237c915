package tournamentlab.page.session;

/** Something that the user, the host page or the browser has done. */
public interface Action {
  /**
   * Returns the session after this action. It must not modify anything or call the browser. If the
   * browser has to do something, the action adds an {@link Effect} to the session.
   *
   * @throws IllegalArgumentException with a message for the user, if the action cannot be done
   */
  Session applyTo(Session session);

  /** Whether the page may look different afterwards. If not, it is not drawn again. */
  default boolean redraws() {
    return true;
  }
}

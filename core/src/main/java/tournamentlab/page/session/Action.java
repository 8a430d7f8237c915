package tournamentlab.page.session;

/** Something that the reader, the host or the browser has done. */
public interface Action {
  /**
   * The session afterwards. This changes nothing and calls no browser; it asks for effects instead.
   *
   * @throws IllegalArgumentException with a message for the reader, if it cannot be done
   */
  Session applyTo(Session session);
}

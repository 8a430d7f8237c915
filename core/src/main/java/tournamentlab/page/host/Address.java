package tournamentlab.page.host;

import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Published;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Limits;

/** Keeps the stand-alone page's address equal to its state, so that Reload and Back work. */
public final class Address {
  /**
   * The pause after a write to the address. Browsers refuse or warn when the address changes many
   * times a second.
   */
  private static final int ADDRESS_PAUSE_MILLIS = 350;

  /** A state too big for the address is kept with the history entry instead, up to this order. */
  private static final int LARGEST_KEPT = 500;

  /** Room for the typed scores of the largest tournament that can be drawn. */
  private static final int LONGEST_KEPT_SCORES = 10 * Limits.PLAYERS;

  private Address() {}

  /**
   * Writes the address if it is out of date. Homework keeps the address that it was opened with, so
   * that a student's work is never passed on in a link.
   */
  public static Session follow(Session session) {
    Published published = session.published();
    PageState state = session.state();
    if (session.embedding().placement() != Placement.LAB
        || session.surroundings() == null
        || session.homework() != null
        || state.equals(published.written())
        || (published.pause() != 0 && !published.push())) {
      return session;
    }
    String link = Link.ifShort(state);
    boolean keepable =
        state.order() <= LARGEST_KEPT && state.query().typed().length() <= LONGEST_KEPT_SCORES;
    String kept = link.isEmpty() && keepable ? Link.encode(state) : null;
    Published wrote = published.wrote(state);
    // A large state is written less often. Packing it takes a frame or two, which would make a path
    // stutter while it is playing.
    int pause = (state.order() > 100 ? 10 : 1) * ADDRESS_PAUSE_MILLIS;
    return session
        .withPublished(wrote)
        .asking(
            browser ->
                browser.writeAddress(
                    published.push(), link.isEmpty() ? Link.outline(state) : link, kept))
        .asking(browser -> browser.setTimer(new HostAction.AddressPauseOver(wrote.pause()), pause));
  }
}

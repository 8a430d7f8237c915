package tournamentlab.web.stage;

import tournamentlab.page.session.Session;

/** The front end of one of the lab's views: its words, lists and controls. */
public interface ViewPanel {
  Commentary draw(Session session);

  /** Whether the words are so long that the options must go above them to be found. */
  default boolean isLong() {
    return false;
  }
}

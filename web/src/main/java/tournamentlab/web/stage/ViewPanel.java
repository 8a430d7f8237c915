package tournamentlab.web.stage;

import tournamentlab.page.session.Session;

/** The front end of one of the lab's views: its words, lists and controls. */
public interface ViewPanel {
  Commentary draw(Session session);
}

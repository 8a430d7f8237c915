package tournamentlab.page.state;

import tournamentlab.support.Choice;

/**
 * The tabs of the page. A constant says only what the state has to know of its view. All else is
 * asked of the view's {@code LabView}.
 */
public enum View implements Choice {
  BUILD("Build", Shows.CONSTRUCTION),
  SWITCH("Switch", Shows.PATH),
  EXPLORE("Explore", Shows.MEMBER),
  FACTS("Facts", Shows.MEMBER);

  /** What a view shows of the class. */
  public enum Shows {
    /** A tournament that the view builds for itself, and so one that the user cannot edit. */
    CONSTRUCTION,
    /** A and B, and the path between them. */
    PATH,
    /** The member that is on screen, which is at some step of that path unless one was chosen. */
    MEMBER
  }

  private final String title;
  private final Shows shows;

  View(String title, Shows shows) {
    this.title = title;
    this.shows = shows;
  }

  @Override
  public String title() {
    return title;
  }

  public Shows shows() {
    return shows;
  }
}

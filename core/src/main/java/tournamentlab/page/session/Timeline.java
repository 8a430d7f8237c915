package tournamentlab.page.session;

import tournamentlab.page.state.Tournaments;

/**
 * How many steps Play can go through, and which step is the current one.
 *
 * @param started false while the result is shown, but nobody has stepped towards it yet
 */
public record Timeline(int position, int length, boolean started) {
  /** The moves of the path. */
  public static Timeline ofPath(Tournaments tournaments) {
    return new Timeline(tournaments.step(), tournaments.moves().size(), true);
  }

  /** The step that comes next. It is past the end if there is none. */
  public int next() {
    return started ? position + 1 : 0;
  }
}

package tournamentlab.page.session;

import tournamentlab.page.state.PageState;

/**
 * How far the host and the address bar have followed the state.
 *
 * @param announced the state that the host last heard of, or that it loaded itself
 * @param written the state in the address
 * @param push whether there has been an edit since, which deserves a history entry of its own
 * @param pause the serial of the timer that must ring before the next write; 0 if there is none
 * @param writes how many writes there have been
 */
public record Told(PageState announced, PageState written, boolean push, int pause, int writes) {
  public Told announcing(PageState state) {
    return new Told(state, written, push, pause, writes);
  }

  Told edited() {
    return new Told(announced, written, true, pause, writes);
  }

  /** Once the address is known to hold the state. */
  public Told found(PageState state) {
    return new Told(announced, state, false, 0, writes);
  }

  public Told wrote(PageState state) {
    return new Told(announced, state, false, writes + 1, writes + 1);
  }

  public Told unpaused() {
    return new Told(announced, written, push, 0, writes);
  }
}

package tournamentlab.page.host.model;

import tournamentlab.page.state.PageState;

/**
 * What the world outside the element was last given of the state. The host's listeners and the
 * address bar each mirror it; comparing the state with these tells when they are out of date.
 *
 * @param announced the state that the host last heard of, or that it loaded itself
 * @param written the state in the address
 * @param push whether there has been an edit since, which deserves a history entry of its own
 * @param pause the serial of the timer that must ring before the next write; 0 if there is none
 * @param writes how many times the address has been written
 */
public record Published(
    PageState announced, PageState written, boolean push, int pause, int writes) {
  public Published announcing(PageState state) {
    return new Published(state, written, push, pause, writes);
  }

  public Published edited() {
    return new Published(announced, written, true, pause, writes);
  }

  /** Once the address is known to hold the state. */
  public Published found(PageState state) {
    return new Published(announced, state, false, 0, writes);
  }

  public Published wrote(PageState state) {
    return new Published(announced, state, false, writes + 1, writes + 1);
  }

  public Published unpaused() {
    return new Published(announced, written, push, 0, writes);
  }
}

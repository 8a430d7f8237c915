package tournamentlab.page.host.model;

import tournamentlab.page.state.PageState;

/**
 * The states that were last given to the host's listeners and to the address bar. Comparing the
 * current state with these shows whether an event must be fired, or the address written.
 *
 * @param announced the state that the host last heard of, or that it loaded itself
 * @param written the state in the address
 * @param push whether there has been an edit since the address was written. If so, the next write
 *     makes a new history entry
 * @param pause the serial number of the timer that must go off before the next write; 0 if there is
 *     none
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

  /** Records that the address already holds this state, so that it need not be written. */
  public Published foundInAddress(PageState state) {
    return new Published(announced, state, false, 0, writes);
  }

  public Published wrote(PageState state) {
    return new Published(announced, state, false, writes + 1, writes + 1);
  }

  public Published unpaused() {
    return new Published(announced, written, push, 0, writes);
  }
}

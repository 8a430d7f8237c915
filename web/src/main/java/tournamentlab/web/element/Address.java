package tournamentlab.web.element;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Text;
import tournamentlab.page.saved.Link;
import tournamentlab.page.state.PageState;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.session.Lab;

/** Keeps the stand-alone page's address equal to its state, so that Reload and Back work. */
final class Address {
  /** Browsers refuse or warn when the address changes many times a second. */
  private static final int PAUSE_MILLIS = 350;

  /** A state too big for the address is kept with the history entry instead, up to this order. */
  private static final int LARGEST_KEPT = 500;

  private final Lab lab;
  private int editsWritten;
  private int timer;
  private boolean behind;

  Address(Lab lab) {
    this.lab = lab;
  }

  /** The members in the current address; null if it has none. Throws if it is damaged. */
  static @Nullable Map<String, Object> read() {
    String kept = Platform.historyState();
    String address = Platform.address();
    String fragment =
        kept != null
            ? kept
            : address.contains("#") ? address.substring(address.indexOf('#') + 1) : "";
    return fragment.isEmpty() ? null : Link.decode(fragment);
  }

  /** Takes the state as read from the address, so that it is not written back. */
  void settle() {
    stop();
    editsWritten = lab.edits();
  }

  void stop() {
    Platform.cancel(timer);
    timer = 0;
    behind = false;
  }

  void changed() {
    boolean push = lab.edits() != editsWritten;
    behind = timer != 0 && !push;
    if (behind) {
      return;
    }
    settle();
    write(push);
    timer =
        Platform.later(
            unused -> {
              timer = 0;
              if (behind) {
                changed();
              }
            },
            // Packing a large state takes a frame or two, which would show while a path is playing.
            lab.scene().order() > 100 ? 10 * PAUSE_MILLIS : PAUSE_MILLIS);
  }

  private void write(boolean push) {
    PageState state = lab.state();
    String fragment = Link.ifShort(state);
    boolean kept = fragment.isEmpty() && state.scene().order() <= LARGEST_KEPT;
    String page = Text.split(Platform.address(), '#').get(0);
    Platform.setAddress(
        push,
        kept ? Link.encode(state) : null,
        page + "#" + (fragment.isEmpty() ? Link.outline(state) : fragment));
  }
}

package tournamentlab.page.session;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.operation.Operation;

/** Something that only the browser can do. Any news of it comes back as an action. */
public sealed interface Effect {
  /** Runs an operation off the main thread, after a delay. */
  record StartJob(int ticket, Operation<?> operation, int delayMillis) implements Effect {}

  /** Ends a job that is running or waiting. */
  record StopJob(int ticket) implements Effect {}

  /** What a timer is for. */
  enum Timer {
    PLAYBACK,
    ADDRESS
  }

  /** Rings after a time, or for 0 at the next frame. Timers are never cancelled, only outdated. */
  record Wait(Timer timer, int serial, int millis) implements Effect {}

  /** Fires a DOM event from the element. */
  record Fire(String type, Map<String, Object> detail) implements Effect {}

  /** Posts a message to the page that frames this one. */
  record PostToParent(Map<String, Object> message) implements Effect {}

  /** Sets the fragment, in a new history entry if {@code push}, and keeps a text with the entry. */
  record WriteAddress(boolean push, String fragment, @Nullable String kept) implements Effect {}

  /** Claims the clipboard, which WebKit allows only within the click, for content still to come. */
  record BeginCopy(boolean image) implements Effect {}

  /** The content for {@link BeginCopy} will not come. */
  record AbandonCopy() implements Effect {}

  /** Copies or downloads text; if {@code image}, the text is SVG and is handed over as PNG. */
  record Deliver(boolean copy, String fileName, String text, boolean image) implements Effect {}

  /** Asks for the whole screen, or gives it back. */
  record FullScreen(boolean on) implements Effect {}

  /** Opens the browser's print dialog. */
  record Print() implements Effect {}

  /** Puts the focus inside a dialog, or on the button that opens it. */
  record Focus(Dialog dialog, boolean inside) implements Effect {}
}

package tournamentlab.page.session;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;
import tournamentlab.page.homework.model.Assignment;

/**
 * The things that only a browser can do, such as starting a download. If there is a result to
 * report, the browser dispatches it as a new action.
 */
public interface Browser {
  /** Runs an operation off the main thread, after a delay. */
  void startJob(int ticket, Operation<?> operation, int delayMillis);

  /** Ends a job that is running or waiting. */
  void stopJob(int ticket);

  /**
   * Dispatches the action {@code ring} after a delay, or at the next frame if the delay is 0. A
   * timer cannot be cancelled, so the action must check that it is still wanted.
   */
  void setTimer(Action ring, int millis);

  /** Fires a DOM event from the element. */
  void fire(String type, Map<String, Object> detail);

  /** Posts a message to the page that frames this one. */
  void postToParent(Map<String, Object> message);

  /**
   * Sets the fragment of the page's address, in a new history entry if {@code push}. The text
   * {@code kept} is stored with the history entry; it holds a state that is too big for the
   * address.
   */
  void writeAddress(boolean push, String fragment, @Nullable String kept);

  /**
   * Starts a write to the clipboard whose content will follow later. WebKit allows a write to start
   * only during the click, and the content may not be ready by then.
   */
  void beginCopy(boolean image);

  /** Cancels a {@link #beginCopy}, because its content will not come. */
  void abandonCopy();

  /** Copies or downloads text. */
  void deliver(Delivery how, String text);

  /** Downloads an assignment with the lab's script: as a SCORM package, or as one page. */
  void deliverHandout(Assignment assignment, boolean scorm);

  /** Downloads these very bytes. */
  void deliverFile(String fileName, byte[] bytes);

  /** Asks for the whole screen, or gives it back. */
  void fullScreen(boolean on);

  /** Opens the browser's print dialog. */
  void print();

  /** Puts the focus inside a dialog, or on the button that opens it. */
  void focus(Dialog dialog, boolean inside);

  /** Scrolls the top of the lab into view, if it is not. */
  void showTop();

  /** Keeps a text between visits; empty text removes it. */
  void store(String key, String text);

  /**
   * Asks for every copy of a text that the browser has kept. {@code then} makes the action that
   * takes them in.
   */
  void recall(String key, Function<List<String>, Action> then);

  /** Looks for a SCORM course system, starts its lesson and reads what it holds. */
  void openCourse();

  /**
   * Sets each map of values in the course system and commits it; if {@code finish}, ends the lesson
   * too.
   */
  void saveToCourse(List<Map<String, String>> commits, boolean finish);
}

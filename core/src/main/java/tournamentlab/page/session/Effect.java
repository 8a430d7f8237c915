package tournamentlab.page.session;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;
import tournamentlab.page.homework.model.Assignment;

/**
 * Something that only the browser can do, such as starting a download. If there is a result to
 * report, the browser dispatches it as a new action.
 */
public sealed interface Effect {
  /** Calls the method for this kind of effect. */
  void performBy(Performer browser);

  /**
   * The browser's side, with one method for each kind of effect. A new kind of effect therefore
   * does not compile until the browser's side handles it. A switch over the sealed type would give
   * the same guarantee, but Java 17 has no such switch.
   */
  interface Performer {
    void startJob(StartJob effect);

    void stopJob(StopJob effect);

    void setTimer(Wait effect);

    void fire(Fire effect);

    void postToParent(PostToParent effect);

    void writeAddress(WriteAddress effect);

    void beginCopy(BeginCopy effect);

    void abandonCopy(AbandonCopy effect);

    void deliver(Deliver effect);

    void fullScreen(FullScreen effect);

    void print(Print effect);

    void focus(Focus effect);

    void showTop(ShowTop effect);

    void saveToCourse(SaveToCourse effect);

    void openCourse(OpenCourse effect);

    void recall(Recall effect);

    void store(Store effect);

    void deliverHandout(DeliverHandout effect);

    void deliverFile(DeliverFile effect);
  }

  /** Runs an operation off the main thread, after a delay. */
  record StartJob(int ticket, Operation<?> operation, int delayMillis) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.startJob(this);
    }
  }

  /** Ends a job that is running or waiting. */
  record StopJob(int ticket) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.stopJob(this);
    }
  }

  /**
   * Dispatches the action {@code ring} after a delay, or at the next frame if the delay is 0. A
   * timer cannot be cancelled, so the action must check that it is still wanted.
   */
  record Wait(Action ring, int millis) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.setTimer(this);
    }
  }

  /** Fires a DOM event from the element. */
  record Fire(String type, Map<String, Object> detail) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.fire(this);
    }
  }

  /** Posts a message to the page that frames this one. */
  record PostToParent(Map<String, Object> message) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.postToParent(this);
    }
  }

  /**
   * Sets the fragment of the page's address, in a new history entry if {@code push}. The text
   * {@code kept} is stored with the history entry; it holds a state that is too big for the
   * address.
   */
  record WriteAddress(boolean push, String fragment, @Nullable String kept) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.writeAddress(this);
    }
  }

  /**
   * Starts a write to the clipboard whose content will follow later. WebKit allows a write to start
   * only during the click, and the content may not be ready by then.
   */
  record BeginCopy(boolean image) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.beginCopy(this);
    }
  }

  /** Cancels a {@link BeginCopy}, because its content will not come. */
  record AbandonCopy() implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.abandonCopy(this);
    }
  }

  /** Copies or downloads text; if {@code image}, the text is SVG and is handed over as PNG. */
  record Deliver(boolean copy, String fileName, String text, boolean image) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.deliver(this);
    }
  }

  /** Asks for the whole screen, or gives it back. */
  record FullScreen(boolean on) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.fullScreen(this);
    }
  }

  /** Opens the browser's print dialog. */
  record Print() implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.print(this);
    }
  }

  /** Puts the focus inside a dialog, or on the button that opens it. */
  record Focus(Dialog dialog, boolean inside) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.focus(this);
    }
  }

  /** Scrolls the top of the lab into view, if it is not. */
  record ShowTop() implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.showTop(this);
    }
  }

  /** Downloads an assignment with the lab's script: as a SCORM package, or as one page. */
  record DeliverHandout(Assignment assignment, boolean scorm) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.deliverHandout(this);
    }
  }

  /** Downloads these very bytes. */
  record DeliverFile(String fileName, byte[] bytes) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.deliverFile(this);
    }
  }

  /** Has the browser keep a text between visits; empty text removes it. */
  record Store(String key, String text) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.store(this);
    }
  }

  /**
   * Asks for every copy of a text that the browser has kept. {@code then} makes the action that
   * takes them in.
   */
  record Recall(String key, Function<List<String>, Action> then) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.recall(this);
    }
  }

  /** Looks for a SCORM course system, starts its lesson and reads what it holds. */
  record OpenCourse() implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.openCourse(this);
    }
  }

  /**
   * Sets each map of values in the course system and commits it; if {@code finish}, ends the lesson
   * too.
   */
  record SaveToCourse(List<Map<String, String>> commits, boolean finish) implements Effect {
    @Override
    public void performBy(Performer browser) {
      browser.saveToCourse(this);
    }
  }
}

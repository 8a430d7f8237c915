package tournamentlab.web.element;

import elemental2.dom.Event;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Reports an exercise to the page that frames it, and restores it from there, by the SPLICE
 * protocol.
 */
final class Splice {
  private final String id = "tournament-lab-" + (int) (Math.random() * Integer.MAX_VALUE);
  private int sent;

  /**
   * What identifies the exercise as it was set, so that work on another one is not restored here.
   */
  private String setting = "";

  private boolean waiting;

  /** Asks the parent for earlier work on this exercise. The answer may never come. */
  void open(PageState asSet) {
    setting = Link.encode(asSet);
    waiting = true;
    Platform.postToParent(Values.objectOf("subject", "SPLICE.getState", "message_id", id));
  }

  /**
   * The earlier work in a message, if it is the answer to our question and fits; otherwise null.
   */
  @Nullable PageState restored(Event event) {
    JSObject message = Platform.fromParent(event);
    if (!waiting
        || !is(message, "subject", "SPLICE.getState.response")
        || !is(message, "message_id", id)) {
      return null;
    }
    waiting = false;
    JSObject state = Values.get(message, "state");
    try {
      return is(state, "setting", setting)
          ? SavedState.restore(Link.decode(Values.text(Values.get(state, "work"))))
          : null;
    } catch (IllegalArgumentException damaged) {
      return null;
    }
  }

  private static boolean is(@Nullable JSObject object, String member, String value) {
    return Values.text(Values.get(object, member)).equals(value);
  }

  void report(PageState state, double score) {
    // The student has begun, and a late answer must not undo that.
    waiting = false;
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("setting", setting);
    saved.put("work", Link.encode(state));
    Platform.postToParent(
        Values.objectOf(
            "subject",
            "SPLICE.reportScoreAndState",
            "message_id",
            id + "-" + ++sent,
            "score",
            score,
            "state",
            saved));
  }
}

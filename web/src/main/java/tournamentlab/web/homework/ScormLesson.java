package tournamentlab.web.homework;

import elemental2.dom.DomGlobal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import tournamentlab.page.homework.model.Course;
import tournamentlab.support.Text;
import tournamentlab.web.platform.Values;

/**
 * The calls of SCORM 1.2 to the course system around the page. {@link Course} decides what they
 * say.
 */
public final class ScormLesson {
  /** Null until the lesson has begun, and once it has ended. */
  private @Nullable JSObject api;

  /**
   * Begins the lesson. Returns what the course system holds; null if there is none that answers.
   */
  public @Nullable Map<String, String> begin() {
    JSObject found = find();
    if (found == null) {
      return null;
    }
    // A system that has begun the lesson already answers false here, and the reads below all the
    // same.
    call(found, "LMSInitialize", List.of(""));
    Map<String, String> values = new HashMap<>();
    for (String name : Course.REQUIRED) {
      if (!read(found, name, values)) {
        return null;
      }
    }
    Course.WANTED.forEach(name -> read(found, name, values));
    api = found;
    DomGlobal.window.addEventListener("pagehide", unused -> finish());
    return values;
  }

  private static boolean read(JSObject api, String name, Map<String, String> values) {
    String value = call(api, "LMSGetValue", List.of(name));
    String error = call(api, "LMSGetLastError", List.of());
    if (value == null || (value.isEmpty() && error != null && Text.number(error) > 0)) {
      return false;
    }
    values.put(name, value);
    return true;
  }

  /** Sets all values and commits them. Returns whether the system took them all. */
  public boolean save(Map<String, String> values) {
    boolean taken = true;
    for (Map.Entry<String, String> value : values.entrySet()) {
      taken &= succeeds("LMSSetValue", List.of(value.getKey(), value.getValue()));
    }
    return succeeds("LMSCommit", List.of("")) && taken;
  }

  /** Ends the lesson. Returns whether the system did. */
  public boolean finish() {
    boolean finished = succeeds("LMSFinish", List.of(""));
    api = finished ? null : api;
    return finished;
  }

  private boolean succeeds(String method, List<String> arguments) {
    return api != null && "true".equals(call(api, method, arguments));
  }

  private static @Nullable String call(JSObject api, String method, List<String> arguments) {
    return invoke(api, method, Values.of(arguments));
  }

  /** The answer as text; null if the call throws. */
  @JSBody(
      params = {"api", "method", "values"},
      script =
          "try { var answer = api[method].apply(api, values); return answer == null ? '' : String(answer); } catch (fault) { return null; }")
  private static native @Nullable String invoke(
      JSObject api, String method, @Nullable JSObject values);

  /**
   * Looks up the parents, and then up those of the opener. A frame of another origin throws when
   * asked.
   */
  @JSBody(
      script =
          "function above(frame) { for (; frame; frame = frame.parent === frame ? null : frame.parent) {"
              + " try { if (frame.API && frame.API.LMSInitialize) { return frame.API; } } catch (foreign) {} } return null; }"
              + " return above(window) || above(top.opener);")
  private static native @Nullable JSObject find();
}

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
 * Makes the SCORM 1.2 calls to the course system that has opened the page. {@link Course} decides
 * which values are read and written.
 */
public final class ScormLesson {
  /** Null until the lesson has begun, and once it has ended. */
  private @Nullable JSObject api;

  /**
   * Begins the lesson, and returns the values that the course system holds, by name. Returns null
   * if no course system is found, or if it does not give the required values.
   */
  public @Nullable Map<String, String> begin() {
    JSObject found = find();
    if (found == null) {
      return null;
    }
    // The result is ignored. A course system that has already begun the lesson answers "false"
    // here, but still answers the reads below.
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

  /** Ends the lesson. Returns whether the course system confirmed that it has ended. */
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
   * Finds the course system's API object, or returns null. It searches this window and the frames
   * above it, and then the window that opened this one and the frames above that. A frame of
   * another origin throws when it is asked, and is skipped.
   */
  @JSBody(
      script =
          "function above(frame) { for (; frame; frame = frame.parent === frame ? null : frame.parent) {"
              + " try { if (frame.API && frame.API.LMSInitialize) { return frame.API; } } catch (foreign) {} } return null; }"
              + " return above(window) || above(top.opener);")
  private static native @Nullable JSObject find();
}

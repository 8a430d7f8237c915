package tournamentlab.web.homework;

import elemental2.dom.DomGlobal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.CourseReport;
import tournamentlab.support.Text;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Makes the SCORM 1.2 calls to the course system that has opened the page. {@link Course} decides
 * which values are read, and {@link CourseReport} which are written.
 */
public final class ScormLesson {
  /** Null until the lesson has begun, and once it has ended. */
  private @Nullable JSObject api;

  private double begunAt;

  /**
   * The values that the course system has taken. In some systems each one set is a request, so
   * these are not set again.
   */
  private final Map<String, String> taken = new HashMap<>();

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
    begunAt = Platform.now();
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

  /**
   * Commits each map of values in turn, and then ends the lesson if {@code finish} and all seems
   * well.
   */
  public Course.Connection save(List<Map<String, String>> commits, boolean finish) {
    boolean accepted = false;
    for (Map<String, String> values : commits) {
      accepted = commit(values);
    }
    // Offline, Moodle answers "true" and loses the save. The save is tried all the same, since an
    // app can take it without a network.
    if (!DomGlobal.navigator.onLine) {
      return Course.Connection.OFFLINE;
    }
    if (!accepted || (finish && !finish())) {
      return Course.Connection.REFUSED;
    }
    return finish ? Course.Connection.FINISHED : Course.Connection.SENDING;
  }

  private boolean commit(Map<String, String> values) {
    boolean accepted = true;
    for (Map.Entry<String, String> value : values.entrySet()) {
      accepted &=
          set(value.getKey(), value.getValue()) || !CourseReport.isEssential(value.getKey());
    }
    setTime();
    if (succeeds("LMSCommit", List.of("")) && accepted) {
      return true;
    }
    taken.clear();
    return false;
  }

  private boolean set(String name, String value) {
    if (value.equals(taken.get(name)) || succeeds("LMSSetValue", List.of(name, value))) {
      taken.put(name, value);
      return true;
    }
    return false;
  }

  private void setTime() {
    set(CourseReport.TIME, CourseReport.time((int) ((Platform.now() - begunAt) / 1000)));
  }

  /** Ends the lesson. Returns whether the course system confirmed that it has ended. */
  private boolean finish() {
    setTime();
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

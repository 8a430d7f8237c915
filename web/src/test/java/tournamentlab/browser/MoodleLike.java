package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import tournamentlab.io.json.Json;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.model.Assignment;

/** One student's SCORM activity, with the habits that Moodle 4.1 has by default. */
final class MoodleLike {
  static final String STATUS = "cmi.core.lesson_status";

  private final Host host;
  private final List<Map<String, String>> attempts = new CopyOnWriteArrayList<>();

  MoodleLike(Host host) throws IOException {
    this.host = host;
    host.add(
        "api.js", Files.readString(Programs.ROOT.resolve("web/src/test/resources/moodle-like.js")));
    host.onPost("commit", this::take);
    attempts.add(new ConcurrentHashMap<>());
  }

  /** The last commit wins, whichever tab it is from and however low its mark. */
  private void take(String body) {
    Map<String, Object> commit = Json.parseObject(body);
    Map<String, String> attempt = attempts.get(Json.whole(commit.get("attempt"), "attempt"));
    ((Map<?, ?>) commit.get("values"))
        .forEach((name, value) -> attempt.put((String) name, (String) value));
  }

  /** Puts a package in place of any earlier one. The saved work stays. */
  void upload(Assignment assignment) throws IOException {
    host.add(
        "index.html", ScormTest.unzipped(Handouts.scormPackage(assignment, "")).get("index.html"));
  }

  /** A value of the latest attempt, or empty. */
  String get(String name) {
    return attempts.get(attempts.size() - 1).getOrDefault(name, "");
  }

  String mark() {
    return get("cmi.core.score.raw");
  }

  private boolean isOver() {
    return List.of("completed", "passed").contains(get(STATUS));
  }

  /** Enter opens an attempt that is over for review. Returns the lesson's body. */
  Locator enter(Page page) {
    return open(page, isOver() ? "review" : "normal");
  }

  Locator preview(Page page) {
    return open(page, "browse");
  }

  Locator startANewAttempt(Page page) {
    assertTrue(isOver());
    attempts.add(new ConcurrentHashMap<>());
    return enter(page);
  }

  private Locator open(Page page, String mode) {
    page.navigate("about:blank");
    Map<String, Object> saved = new HashMap<>(attempts.get(attempts.size() - 1));
    saved.putAll(
        Map.of(
            "cmi.core.student_id",
            "ash",
            "cmi.core.student_name",
            "Ash Elm",
            "cmi.core.lesson_mode",
            mode,
            "cmi.core.credit",
            mode.equals("normal") ? "credit" : "no-credit"));
    page.navigate(
        host.serve(
            "<script>var attempt = "
                + (attempts.size() - 1)
                + ", saved = "
                + Json.write(saved)
                + "</script><script src=api.js></script><iframe title=Lesson src=index.html width=1000 height=680></iframe>",
            ""));
    Locator lesson = page.frameLocator("iframe").locator("body");
    lesson.locator(".steps").waitFor();
    return lesson;
  }
}

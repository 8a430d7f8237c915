package tournamentlab.web.element;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.NodeList;
import elemental2.dom.ShadowRoot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.page.stage.Spoken;
import tournamentlab.web.dom.Html;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Tells a screen reader which lines have changed, once the page has stopped changing for a moment.
 * It owns the element's only live region. If the lines on the page were live regions themselves,
 * they would speak at every keystroke, and also whenever a drawing reused their elements for other
 * content.
 */
final class Announcer {
  private static final int PAUSE_MILLIS = 150;
  private static final int TYPING_PAUSE_MILLIS = 900;

  private final ShadowRoot root;
  private final Element region = DomGlobal.document.createElement("div");

  /**
   * The lines that were on screen at the last announcement. It is null until the first drawing,
   * whose lines count as known and so are not announced.
   */
  private @Nullable List<String> known;

  /**
   * The lines that were on screen at the last drawing. The next field, {@code changes}, counts how
   * often they have changed, so that a timer can tell whether a later change has overtaken it.
   */
  private List<String> latest = List.of();

  private int changes;

  Announcer(ShadowRoot root) {
    this.root = root;
    region.setAttribute("class", "hidden");
    region.setAttribute("role", "status");
    root.appendChild(region);
  }

  /**
   * Called after each drawing, and schedules an announcement for after a pause. The pause starts
   * again only if the lines have changed; otherwise a progress bar, which redraws the page all the
   * time, would keep putting the announcement off.
   */
  void drawn() {
    List<String> now = lines("");
    if (now.equals(latest) && known != null) {
      return;
    }
    latest = now;
    known = known == null ? now : known;
    int serial = ++changes;
    Platform.later(
        unused -> {
          if (serial == changes) {
            speak();
          }
        },
        focusIsIn("input[type=text], textarea") ? TYPING_PAUSE_MILLIS : PAUSE_MILLIS);
  }

  private boolean focusIsIn(String selector) {
    Element focused = root.activeElement;
    return focused != null && focused.matches(selector);
  }

  private void speak() {
    List<String> before = Objects.requireNonNull(known);
    // While the focus is in the score field, only the verdict is announced. New scores change every
    // view, but the verdict is the answer that the user asked for.
    List<String> news =
        lines(focusIsIn(".scores") ? "#verdict" : "").stream()
            .filter(line -> !before.contains(line))
            .toList();
    known = latest;
    if (!news.isEmpty()) {
      region.textContent = String.join(" ", news);
    }
  }

  private List<String> lines(String narrowing) {
    NodeList<Element> all =
        root.querySelectorAll(narrowing + "[" + Html.SPOKEN + "]:not(.parked *)");
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < all.length; at++) {
      Element element = (Element) Values.at((JSObject) all, at);
      String instead = element.getAttribute(Html.SPOKEN);
      String line = Spoken.of(instead.isEmpty() ? element.textContent : instead);
      if (!line.isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }
}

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
 * Tells a screen reader what has changed, once things have settled. It owns the element's only live
 * region. Regions in the page itself would speak at every keystroke, and whenever drawing moved a
 * node through them.
 */
final class Announcer {
  private static final int PAUSE_MILLIS = 150;
  private static final int TYPING_PAUSE_MILLIS = 900;

  private final ShadowRoot root;
  private final Element region = DomGlobal.document.createElement("div");

  /** What was on screen when it last spoke; null until the first drawing, which is not news. */
  private @Nullable List<String> known;

  /** What was on screen at the last drawing, and how often that has changed. */
  private List<String> latest = List.of();

  private int changes;

  Announcer(ShadowRoot root) {
    this.root = root;
    region.setAttribute("class", "hidden");
    region.setAttribute("role", "status");
    root.appendChild(region);
  }

  /**
   * The page has been drawn. Only new words start the pause again, or a progress bar would put it
   * off.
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
    // New scores change every view, and the verdict is the one answer that was asked for.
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
    NodeList<Element> all = root.querySelectorAll(narrowing + "[" + Html.SPOKEN + "]");
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < all.length; at++) {
      String line =
          Spoken.of(Values.text(Values.get(Values.at((JSObject) all, at), "textContent")));
      if (!line.isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }
}

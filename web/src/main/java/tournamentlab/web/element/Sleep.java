package tournamentlab.web.element;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.EventListener;
import elemental2.dom.HTMLElement;
import elemental2.dom.NodeList;
import org.teavm.jso.JSObject;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Delays the start of an element until it comes near the screen, so that a page with many elements
 * stays quick. Two kinds of plain lab (see {@link #isHostsLab}) never sleep: a lab among the first
 * few elements of the page, because the host's script may look at it at once, and a lab that is an
 * exercise, because the host may be waiting to hand it saved work.
 */
final class Sleep {
  private static final int LABS_AWAKE = 6;

  private final Runnable start;
  private final EventListener printing = unused -> wake();
  private boolean asleep;
  private boolean entered;

  Sleep(Runnable start) {
    this.start = start;
  }

  /**
   * Whether an element is a plain lab in a host's page, which means that it has neither a {@code
   * show} nor a {@code page} attribute. The host's scripts may use such a lab at once.
   */
  static boolean isHostsLab(HTMLElement host) {
    return !host.hasAttribute(Attribute.SHOW.id()) && !host.hasAttribute(Attribute.PAGE.id());
  }

  /**
   * Called when the element enters a page, and either starts the element or lets it sleep. If the
   * element has to wait until it nears the screen, then from here on {@code leave} runs whenever it
   * is scrolled far from the screen.
   */
  void begin(HTMLElement host, Runnable leave) {
    asleep = true;
    // Each element wakes in a task of its own. Otherwise several elements that wake together, or an
    // element and the script's own start-up, would block the page with one long task.
    Runnable soon = () -> Platform.later(later -> wake(), 0);
    if (entered
        || (isHostsLab(host)
            && (host.hasAttribute(Attribute.EXERCISE.id()) || amongTheFirst(host)))) {
      wake();
    } else if (host.hasAttribute(Attribute.PAGE.id())) {
      soon.run();
    } else {
      DomGlobal.window.addEventListener("beforeprint", printing);
      Platform.onNearness(host, unused -> soon.run(), unused -> leave.run());
    }
    entered = true;
  }

  private static boolean amongTheFirst(HTMLElement host) {
    NodeList<Element> all = DomGlobal.document.querySelectorAll("tournament-lab");
    return all.length <= LABS_AWAKE
        || Platform.precedes(host, Values.at((JSObject) all, LABS_AWAKE));
  }

  void wake() {
    if (asleep) {
      end();
      start.run();
    }
  }

  /**
   * Ends the sleep without starting the element. It is called when the element wakes, and when it
   * leaves the page.
   */
  void end() {
    asleep = false;
    DomGlobal.window.removeEventListener("beforeprint", printing);
  }
}

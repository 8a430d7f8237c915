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
 * Keeps an element from working until it comes near the screen, so that a page of many stays quick.
 * A lab among a page's first few never sleeps, since a host's script may look at it at once; nor
 * does one that is an exercise, whose host may be waiting to hand it saved work.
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

  /** Whether an element is a plain lab in a host's page, which its scripts may use at once. */
  static boolean isHostsLab(HTMLElement host) {
    return !host.hasAttribute(Attribute.SHOW.id()) && !host.hasAttribute(Attribute.PAGE.id());
  }

  /**
   * The element has entered a page. If it sleeps, {@code leave} runs whenever it goes far from the
   * screen.
   */
  void begin(HTMLElement host, Runnable leave) {
    asleep = true;
    // Each wakes in a task of its own, so that neither several nor the script's start make one long
    // task.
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

  /** The element has woken, or left the page. */
  void end() {
    asleep = false;
    DomGlobal.window.removeEventListener("beforeprint", printing);
  }
}

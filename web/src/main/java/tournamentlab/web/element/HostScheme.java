package tournamentlab.web.element;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import elemental2.dom.ShadowRoot;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import tournamentlab.page.host.model.Theme;
import tournamentlab.support.Text;
import tournamentlab.web.platform.Callback;

/**
 * The colour scheme that the host's page has set around an element. No event tells of a change, so
 * two things are watched: the attributes of the ancestors, which is how sites toggle it, and a
 * probe whose colour follows the scheme, for a style sheet that is swapped.
 */
final class HostScheme {
  private final HTMLElement host;
  private final Runnable changed;
  private final JSObject observer = observer(unused -> check());
  private Theme theme = Theme.AUTO;

  HostScheme(HTMLElement host, ShadowRoot root, Runnable changed) {
    this.host = host;
    this.changed = changed;
    Element probe = DomGlobal.document.createElement("span");
    probe.setAttribute("class", "scheme-probe");
    probe.addEventListener(
        "transitionend",
        event -> {
          event.stopPropagation();
          check();
        });
    root.appendChild(probe);
  }

  /** Light or dark if the host has set just one; otherwise the system decides. */
  Theme theme() {
    return theme;
  }

  void watch() {
    observeAncestors(observer, host);
    theme = read();
  }

  void stop() {
    disconnect(observer);
  }

  private void check() {
    Theme now = read();
    if (now != theme) {
      theme = now;
      changed.run();
    }
  }

  private Theme read() {
    List<String> schemes = Text.words(schemeOf(host));
    boolean dark = schemes.contains("dark");
    return dark == schemes.contains("light") ? Theme.AUTO : dark ? Theme.DARK : Theme.LIGHT;
  }

  /** A scheme that a meta element sets for the page does not show in computed styles. */
  @JSBody(
      params = "element",
      script =
          "var scheme = getComputedStyle(element).colorScheme || 'normal';"
              + " var meta = element.ownerDocument.querySelector('meta[name=color-scheme]');"
              + " return scheme === 'normal' && meta ? meta.content : scheme;")
  private static native String schemeOf(Element element);

  @JSBody(params = "action", script = "return new MutationObserver(action);")
  private static native JSObject observer(Callback action);

  @JSBody(
      params = {"observer", "element"},
      script =
          "for (var at = element; at; at = at.parentNode || at.host) { observer.observe(at, {attributes: true}); }")
  private static native void observeAncestors(JSObject observer, Element element);

  @JSBody(params = "observer", script = "observer.disconnect();")
  private static native void disconnect(JSObject observer);
}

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
 * Follows the colour scheme, light or dark, that the host's page has set around an element. No
 * event reports a change of scheme, so two things are watched. The first is the attributes of the
 * element's ancestors, because sites usually toggle the scheme by changing one. The second is a
 * hidden probe element whose colour follows the scheme and has a CSS transition; the end of that
 * transition reveals a change made by swapping a style sheet.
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

  /**
   * Light or dark if the host's page allows only that scheme. Otherwise it is {@code AUTO}, which
   * leaves the choice to the system.
   */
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

  /**
   * The element's computed {@code color-scheme}. If that is "normal", the page's {@code
   * color-scheme} meta element is read instead, because a scheme set there does not show in
   * computed styles.
   */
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

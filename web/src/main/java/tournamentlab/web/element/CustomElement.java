package tournamentlab.web.element;

import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLElement;
import elemental2.dom.HTMLScriptElement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import tournamentlab.library.support.Text;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** Registers {@code <tournament-lab>}, and gives each such element a {@link LabElement}. */
public final class CustomElement {
  /** What the custom element's class forwards to. */
  @JSFunctor
  private interface Behaviour extends JSObject {
    @Nullable JSObject call(String what, JSObject argument);
  }

  @JSFunctor
  private interface Factory extends JSObject {
    JSObject create(HTMLElement host);
  }

  /** What all elements of a document share. */
  record Shared(JSObject labStyles, JSObject pageStyles, String script) {}

  private CustomElement() {}

  public static void define(String labStyles, String pageStyles) {
    HTMLScriptElement script = DomGlobal.document.currentScript;
    Shared shared =
        new Shared(
            Platform.styleSheet(labStyles),
            Platform.styleSheet(pageStyles),
            script == null ? "" : script.src);
    register(
        Objects.requireNonNull(Values.of(Text.split(Attributes.ALL, ' '))),
        host -> behaviour(new LabElement(host, shared)::call));
  }

  @JSBody(params = "behaviour", script = "return behaviour;")
  private static native JSObject behaviour(Behaviour behaviour);

  /** Custom elements must be classes, which TeaVM cannot write; this one only forwards. */
  @JSBody(
      params = {"observed", "create"},
      script =
          "var all = new WeakMap();"
              + "function Lab() { return Reflect.construct(HTMLElement, [], Lab); }"
              + "function forward(what) { return function (argument) {"
              + "  if (!all.has(this)) { all.set(this, create(this)); }"
              + "  return all.get(this)(what, argument); }; }"
              + "Lab.observedAttributes = observed;"
              + "Lab.prototype = Object.create(HTMLElement.prototype, {"
              + "  constructor: {value: Lab},"
              + "  connectedCallback: {value: forward('connected')},"
              + "  disconnectedCallback: {value: forward('disconnected')},"
              + "  attributeChangedCallback: {value: forward('attribute')},"
              + "  state: {get: forward('get'), set: forward('set')}});"
              + "customElements.define('tournament-lab', Lab);")
  private static native void register(JSObject observed, Factory create);
}

package tournamentlab.web.element;

import elemental2.dom.HTMLElement;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.web.platform.Callback;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** Registers {@code <tournament-lab>}, and gives each such element a {@link LabElement}. */
public final class CustomElement {
  @JSFunctor
  private interface Getter extends JSObject {
    @Nullable JSObject get();
  }

  @JSFunctor
  private interface Factory extends JSObject {
    JSObject create(HTMLElement host);
  }

  /**
   * Some CSS, with a weak map from each document that has needed it to the style sheet that was
   * made for that document.
   */
  record Styles(String css, JSObject sheets) {
    void applyTo(elemental2.dom.Node root) {
      Platform.adopt(root, css, sheets);
    }
  }

  /**
   * What all elements share. {@code script} is the address of the lab's script, and is empty if the
   * script is written inline in the page.
   */
  record Shared(Styles labStyles, Styles pageStyles, String script) {}

  private CustomElement() {}

  public static void define(String labStyles, String pageStyles, String script) {
    Shared shared =
        new Shared(
            new Styles(labStyles, Platform.weakMap()),
            new Styles(pageStyles, Platform.weakMap()),
            script);
    register(
        Objects.requireNonNull(
            Values.of(Arrays.stream(Attribute.values()).map(Attribute::id).toList())),
        host -> {
          LabElement element = new LabElement(host, shared);
          return behaviour(
              unused -> element.connect(),
              unused -> element.disconnect(),
              unused -> element.attributeChanged(),
              element::state,
              element::setStateProperty);
        });
  }

  @JSBody(
      params = {"connect", "disconnect", "attribute", "get", "set"},
      script =
          "return {connect: connect, disconnect: disconnect, attribute: attribute, get: get, set: set};")
  private static native JSObject behaviour(
      Callback connect, Callback disconnect, Callback attribute, Getter get, Callback set);

  /**
   * Defines the element's class and registers it. A custom element must be a JavaScript class,
   * which TeaVM cannot write, so the class is written here by hand and only forwards its calls to
   * the object that {@code create} makes.
   *
   * <p>Each attribute except {@code state} gets a property that reads and writes the attribute. A
   * list is written as its items: {@code element.scores = [1, 1, 1]} sets {@code scores="1 1 1"}.
   *
   * <p>A script that ran before the class was defined may have set such properties on the plain
   * element, where they would hide the class's own. They are deleted and set again when the element
   * is connected.
   */
  @JSBody(
      params = {"observed", "create"},
      script =
          "var all = new WeakMap();"
              + "function Lab() { return Reflect.construct(HTMLElement, [], Lab); }"
              + "function forward(what) { return function (argument) {"
              + "  if (!all.has(this)) { all.set(this, create(this)); }"
              + "  return all.get(this)[what](argument); }; }"
              + "function written(name, value) {"
              + "  if (typeof value !== 'object' || typeof value.length !== 'number') { return String(value); }"
              + "  var items = Array.from(value, function (item) { return typeof item === 'object' ? Array.from(item).join('') : item; });"
              + "  return name === 'names' ? items.join(';') : items.join(' ') + (name === 'scores' && items.length === 1 ? ',' : ''); }"
              + "function connect() {"
              + "  var element = this, early = observed.filter(function (name) { return Object.hasOwn(element, name); });"
              + "  var values = early.map(function (name) { var value = element[name]; delete element[name]; return value; });"
              + "  try { early.forEach(function (name, at) { element[name] = values[at]; }); }"
              + "  finally { forward('connect').call(element); } }"
              + "Lab.observedAttributes = observed;"
              + "Lab.prototype = Object.create(HTMLElement.prototype, {"
              + "  constructor: {value: Lab},"
              + "  connectedCallback: {value: connect},"
              + "  disconnectedCallback: {value: forward('disconnect')},"
              + "  attributeChangedCallback: {value: forward('attribute')},"
              + "  state: {get: forward('get'), set: forward('set')}});"
              + "observed.filter(function (name) { return name !== 'state'; }).forEach(function (name) {"
              + "  Object.defineProperty(Lab.prototype, name, {"
              + "    get: function () { return this.getAttribute(name); },"
              + "    set: function (value) { value == null ? this.removeAttribute(name) : this.setAttribute(name, written(name, value)); }}); });"
              + "customElements.define('tournament-lab', Lab);")
  private static native void register(JSObject observed, Factory create);
}

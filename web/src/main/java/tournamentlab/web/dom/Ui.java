package tournamentlab.web.dom;

import elemental2.dom.Element;
import elemental2.dom.Event;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.figure.Node;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Redraw;
import tournamentlab.web.platform.Values;

/** A node of the interface, which can also react to events and to being drawn. */
public final class Ui extends Node {
  /** Turns an event into an action; or into null, if nothing has changed. */
  public interface Handler {
    @Nullable Action handle(Event event);
  }

  /** The action of a widget that has changed only itself. */
  public static final Action REDRAW = new Redraw();

  /** Not a DOM event of elements, but {@link Mount} makes it one. */
  public static final String RESIZE = "resize";

  /** What to do with a node's element once it is drawn. */
  public interface Drawn {
    void accept(Element element);
  }

  /** By the type of event. */
  final Map<String, Handler> handlers = new LinkedHashMap<>();

  @Nullable Drawn drawn;

  Ui(String tag, String classes) {
    super(tag, classes);
  }

  /** As {@link Node#set}, for chains of calls. The names value and checked set properties. */
  public Ui with(String name, @Nullable String value) {
    set(name, value);
    return this;
  }

  public Ui with(String name, int value) {
    return with(name, Integer.toString(value));
  }

  @Override
  public Ui add(@Nullable Node child) {
    super.add(child);
    return this;
  }

  /** Sets an ARIA state. */
  public Ui flag(String name, boolean value) {
    return with(name, value ? "true" : "false");
  }

  public Ui label(String text) {
    return with("aria-label", text);
  }

  /** Makes this a named group of controls. */
  public Ui group(String name) {
    return with("role", "group").label(name);
  }

  /** A control that is off stays focusable, so that the keyboard does not lose its place. */
  public Ui enabled(boolean enabled) {
    if (!enabled) {

      handlers.clear();
      with("aria-disabled", "true");
    }
    return this;
  }

  public Ui on(String type, Handler handler) {
    handlers.put(type, handler);
    return this;
  }

  /** Acts on the value of a field when it changes. */
  public Ui onValue(String type, Function<String, @Nullable Action> action) {
    return on(
        type, event -> action.apply(Values.text(Values.get((JSObject) event.target, "value"))));
  }

  /** Acts on keys pressed with no modifier. A key that gives an action goes no further. */
  public Ui keys(Function<Key, @Nullable Action> action) {
    return on("keydown", event -> Key.take(event, action));
  }

  /** Runs after each time that this node is drawn, when the whole page is in place. */
  public Ui whenDrawn(Drawn action) {
    drawn = action;
    return this;
  }
}

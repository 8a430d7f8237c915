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

  /**
   * The action that only has the page drawn again. A widget returns it after changing state of its
   * own, such as which row the mouse is over.
   */
  public static final Action REDRAW = new Redraw();

  /**
   * The type of the event that a node gets when its element changes size. Browsers fire no such
   * event on elements, so {@link Mount} watches the size and fires the event itself.
   */
  public static final String RESIZE = "resize";

  /** What to do with a node's element once it is drawn. */
  public interface Drawn {
    void accept(Element element);
  }

  private static final Map<String, Handler> NO_HANDLERS = Map.of();

  /** Null until there is one, since most nodes have none. */
  private @Nullable Map<String, Handler> handlers;

  @Nullable Drawn drawn;

  Ui(String tag, String classes) {
    super(tag, classes);
  }

  /**
   * Sets an attribute as {@link Node#set} does, but returns a {@code Ui}, so that calls can be
   * chained. On a form control, {@code value} and {@code checked} are set as DOM properties rather
   * than as attributes.
   */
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

  /** The node's handlers, keyed by the type of event, such as "click". */
  Map<String, Handler> handlers() {
    return handlers == null ? NO_HANDLERS : handlers;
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

  /**
   * If {@code enabled} is false, disables this control by removing the handlers that it has so far
   * and setting {@code aria-disabled}. The control stays focusable, so that a keyboard user does
   * not lose their place.
   */
  public Ui enabled(boolean enabled) {
    if (!enabled) {

      handlers = null;
      with("aria-disabled", "true");
    }
    return this;
  }

  public Ui on(String type, Handler handler) {
    handlers = handlers == null ? new LinkedHashMap<>() : handlers;
    handlers.put(type, handler);
    return this;
  }

  /** Acts on the value of a field when it changes. */
  public Ui onValue(String type, Function<String, @Nullable Action> action) {
    return on(
        type, event -> action.apply(Values.text(Values.get((JSObject) event.target, "value"))));
  }

  /**
   * Acts on keys that are pressed without Ctrl, Alt or Meta. If a key gives an action, its event is
   * stopped here; see {@link Key#take}.
   */
  public Ui keys(Function<Key, @Nullable Action> action) {
    return on("keydown", event -> Key.take(event, action));
  }

  /** Runs after each time that this node is drawn, when the whole page is in place. */
  public Ui whenDrawn(Drawn action) {
    drawn = action;
    return this;
  }
}

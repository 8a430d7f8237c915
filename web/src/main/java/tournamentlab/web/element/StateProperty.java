package tournamentlab.web.element;

import elemental2.dom.HTMLElement;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.library.format.Json;
import tournamentlab.library.support.Words;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.session.Attribute;
import tournamentlab.page.state.PageState;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * What setting an element's {@code state} means. Frameworks set it where a page would write the
 * attribute, and set it again whenever they render.
 */
final class StateProperty {
  private final HTMLElement host;
  private final Consumer<@Nullable PageState> apply;

  /** The objects that the getter has handed out. Setting one of those always goes back to it. */
  private final JSObject handedOut = Platform.weakMap();

  /** The object that was set last, as JSON; null if the attributes have the say. */
  private @Nullable String lastSet;

  /** {@code apply} takes a state that outranks the attributes, or null to go back to them. */
  StateProperty(HTMLElement host, Consumer<@Nullable PageState> apply) {
    this.host = host;
    this.apply = apply;
  }

  JSObject get(PageState state) {
    JSObject object = Objects.requireNonNull(Values.of(SavedState.save(state)));
    Platform.remember(handedOut, object);
    return object;
  }

  /** Throws into JavaScript, and changes nothing, if the value is an object that is no state. */
  void set(@Nullable JSObject value) {
    String type = Values.type(value);
    if (type.equals("string") || type.equals("undefined")) {
      setLink(type.equals("string") ? Values.text(value) : "");
      return;
    }
    try {
      if (!type.equals("object")) {
        throw new IllegalArgumentException(
            "The state must be an object, such as {family: \"hankel\", scores: [1, 1, 1]}, or the text of a link.");
      }
      String json = Values.json(value);
      if (!json.equals(lastSet) || Platform.remembers(handedOut, value)) {
        PageState state = SavedState.restore(Json.parseObject(json));
        lastSet = json;
        apply.accept(state);
      }
    } catch (IllegalArgumentException fault) {
      Values.throwError(Words.message(fault), Values.object());
    }
  }

  /**
   * As the attribute, so that a damaged link shows a message and does not take a whole app down.
   */
  private void setLink(String link) {
    if (link.isEmpty()) {
      host.removeAttribute(Attribute.STATE.id());
    } else {
      host.setAttribute(Attribute.STATE.id(), link.substring(link.indexOf('#') + 1));
    }
    if (lastSet != null) {
      lastSet = null;
      apply.accept(null);
    }
  }
}

package tournamentlab.web.element;

import elemental2.dom.HTMLElement;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.io.json.Json;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.host.HostAction;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Words;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * What setting an element's {@code state} means. Frameworks set it where a page would write the
 * attribute, and set it again whenever they render.
 */
final class StateProperty {
  /** The action that sets a state or an assignment, given the attributes as they then stand. */
  interface Setter {
    Action given(Map<Attribute, String> attributes);
  }

  private final HTMLElement host;
  private final Consumer<@Nullable Setter> apply;

  /** The objects that the getter has handed out. Setting one of those always goes back to it. */
  private final JSObject handedOut = Platform.weakMap();

  /** The object that was set last, as JSON; null if the attributes have the say. */
  private @Nullable String lastSet;

  /** {@code apply} takes a state that outranks the attributes, or null to go back to them. */
  StateProperty(HTMLElement host, Consumer<@Nullable Setter> apply) {
    this.host = host;
    this.apply = apply;
  }

  /** An assignment reads back as itself, so that a host which hands it back does not end it. */
  JSObject get(Session session) {
    Homework homework = session.homework();
    Map<String, Object> members = SavedState.save(session.state());
    if (homework != null && homework.role() == Homework.Role.STUDENT) {
      Object shown = session.state().practice() == null ? null : members;
      members = AssignmentFormat.save(homework.assignment());
      members.compute("current", (unused, none) -> shown);
    }
    JSObject object = Objects.requireNonNull(Values.of(members));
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
        Setter setter = setterOf(Json.parseObject(json));
        lastSet = json;
        apply.accept(setter);
      }
    } catch (IllegalArgumentException fault) {
      Values.throwError(Words.message(fault), Values.object());
    }
  }

  private static Setter setterOf(Map<String, Object> members) {
    if (Objects.equals(members.get("format"), AssignmentFormat.FORMAT)) {
      Assignment assignment = AssignmentFormat.restore(members);
      return attributes -> new HostAction.SetAssignment(assignment, attributes);
    }
    PageState state = SavedState.restore(members);
    return attributes -> new HostAction.SetState(state, attributes);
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

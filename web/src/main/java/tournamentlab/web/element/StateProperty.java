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
 * Reads and sets an element's {@code state} property. Frameworks set this property where a plain
 * page would write the attribute, and they set it again whenever they render. So setting the same
 * value twice in a row normally does nothing the second time.
 */
final class StateProperty {
  /**
   * Makes the action that sets a state or an assignment, from the attributes that the element has
   * when the action is dispatched.
   */
  interface Setter {
    Action given(Map<Attribute, String> attributes);
  }

  private final HTMLElement host;
  private final Consumer<@Nullable Setter> apply;

  /**
   * The objects that {@link #get} has returned. Setting the property to one of these objects always
   * restores the state in it, even if it equals the value that was set last.
   */
  private final JSObject handedOut = Platform.weakMap();

  /**
   * The object that was set last, as JSON. It is null while the state comes from the attributes.
   */
  private @Nullable String lastSet;

  /**
   * {@code apply} is called with a setter for a state that overrides the attributes, or with null
   * when the element should go back to the state that its attributes describe.
   */
  StateProperty(HTMLElement host, Consumer<@Nullable Setter> apply) {
    this.host = host;
    this.apply = apply;
  }

  /**
   * The value of the property. While a student is doing homework, the value is the whole
   * assignment, with the task on screen as its member {@code current}. If it were only the state of
   * that task, a host that reads the property and sets it again would end the assignment.
   */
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

  /**
   * Sets the property to a state, an assignment or the text of a link. If the value is something
   * else, such as an object that describes no valid state, this throws a JavaScript error and
   * changes nothing.
   */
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
   * Sets a link by writing it to the {@code state} attribute; an empty link removes the attribute.
   * A damaged link then shows a message in the element, rather than throwing an error that could
   * take down the host's whole app.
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

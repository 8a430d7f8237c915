package tournamentlab.web.dom;

import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.KeyboardEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.figure.Node;
import tournamentlab.library.support.Text;

/** Short ways to write nodes. A child is a node, a string, or null for nothing. */
public final class Html {
  private Html() {}

  public static Ui el(String tag, String classes, @Nullable Object... children) {
    Ui node = new Ui(tag, classes);
    for (Object child : children) {
      node.add(child instanceof String text ? new Node(Node.TEXT, text) : (Node) child);
    }
    return node;
  }

  public static Ui div(String classes, @Nullable Object... children) {
    return el("div", classes, children);
  }

  public static Ui p(String classes, @Nullable Object... children) {
    return el("p", classes, children);
  }

  public static Ui span(String classes, @Nullable Object... children) {
    return el("span", classes, children);
  }

  /** Text that may wrap after any comma or arrow, so that long numbers and chains break cleanly. */
  public static Ui breakable(String text) {
    Ui span = span("");
    for (int at = 0, start = 0; at < text.length(); at++) {
      if (text.charAt(at) == ',' || text.charAt(at) == '→' || at == text.length() - 1) {
        span.add(el("wbr", "")).add(text.substring(start, at + 1));
        start = at + 1;
      }
    }
    return span;
  }

  /** A line that screen readers announce when it changes. */
  public static Ui status(String classes, @Nullable Object... children) {
    return p(classes, children).with("role", "status");
  }

  public static Ui button(String classes, Object content, Runnable action) {
    return el("button", classes, content)
        .with("type", "button")
        .on("click", unused -> action.run());
  }

  public static Ui button(String text, Runnable action) {
    return button("", text, action);
  }

  public static Ui toggle(String text, boolean pressed, Runnable action) {
    return button(text, action).flag("aria-pressed", pressed);
  }

  /** One pressed button among several; the choices are values and titles in turn. */
  public static Ui choice(
      String classes, String name, List<String> choices, String current, Consumer<String> choose) {
    Ui group = div(classes).group(name);
    for (int i = 0; i < choices.size(); i += 2) {
      String value = choices.get(i);
      group.add(
          toggle(choices.get(i + 1), value.equals(current), () -> choose.accept(value))
              .with("data-choice", value));
    }
    return group;
  }

  /** A labelled drop-down list; the choices are values and titles in turn. */
  public static Ui select(
      String label, List<String> choices, String current, Consumer<String> choose) {
    Ui select = el("select", "").with("value", current).label(label).onValue("change", choose);
    for (int i = 0; i < choices.size(); i += 2) {
      select.add(el("option", "", choices.get(i + 1)).with("value", choices.get(i)));
    }
    return el("label", "", span("", label), select);
  }

  /** Values and titles in turn, from text that parts them with bars. */
  public static List<String> choices(String text) {
    return Text.split(text, '|');
  }

  /** The numbers from {@code first} to {@code last} as choices. */
  public static List<String> numbers(int first, int last) {
    List<String> choices = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      Collections.addAll(choices, Integer.toString(i), Integer.toString(i));
    }
    return choices;
  }

  /** A text field that holds a value, and reports what is typed. */
  public static Ui input(String tag, String classes, String value, Consumer<String> typed) {
    return el(tag, classes)
        .with("value", value)
        .with("spellcheck", "false")
        .with("autocomplete", "off")
        .with("autocapitalize", "off")
        .onValue("input", typed);
  }

  public static Ui checkbox(Object label, boolean checked, Runnable toggle) {
    return el(
        "label",
        "",
        el("input", "")
            .with("type", "checkbox")
            .flag("checked", checked)
            .on("change", unused -> toggle.run()),
        label);
  }

  /** An icon on a 24 by 24 grid. Drawn, because fonts turn the player's symbols into emoji. */
  public static Node icon(String outline) {
    return new Node("svg", "icon")
        .set("viewBox", "0 0 24 24")
        .set("aria-hidden", "true")
        .add(new Node("path", "").set("d", outline));
  }

  public static Element target(Event event) {
    return (Element) event.target;
  }

  /**
   * The number in a data attribute of the event's target or of an element around it; otherwise −1.
   */
  public static int data(Event event, String name) {
    Element holder = target(event).closest("[" + name + "]");
    return holder == null ? -1 : (int) Text.number(holder.getAttribute(name));
  }

  /**
   * Offers a key with no modifier to the action, and keeps it from the host if the action takes it.
   */
  public static boolean takeKey(Event event, Predicate<String> action) {
    KeyboardEvent key = (KeyboardEvent) event;
    if (key.ctrlKey || key.metaKey || key.altKey || !action.test(key.key)) {
      return false;
    }
    event.preventDefault();
    event.stopPropagation();
    return true;
  }
}

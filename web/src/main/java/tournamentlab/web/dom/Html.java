package tournamentlab.web.dom;

import elemental2.dom.Element;
import elemental2.dom.Event;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Node;
import tournamentlab.page.session.Action;
import tournamentlab.support.Text;

/** Short ways to write nodes. A child is a node, a string, or null for nothing. */
public final class Html {
  /**
   * The attribute of a line whose changes are announced. Its value, unless empty, is said instead
   * of the line.
   */
  public static final String SPOKEN = "data-spoken";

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
    return p(classes, children).with(SPOKEN, "");
  }

  public static Ui button(String classes, Object content, Action action) {
    return handledButton(classes, content, unused -> action);
  }

  public static Ui button(String text, Action action) {
    return button("", text, action);
  }

  /** A button whose handler runs at the click, for what cannot be settled when it is drawn. */
  public static Ui handledButton(String classes, Object content, Ui.Handler onClick) {
    return el("button", classes, content).with("type", "button").on("click", onClick);
  }

  /** A button that looks like a link. */
  public static Ui link(String text, Action action) {
    return button("link", text, action);
  }

  public static Ui toggle(String text, boolean pressed, Action action) {
    return button(text, action).flag("aria-pressed", pressed);
  }

  /**
   * A named group of buttons, one for each option, in which the chosen option's button is pressed.
   */
  public static Ui choice(String classes, String name, List<Option> options) {
    Ui group = div(classes).group(name);
    for (Option option : options) {
      group.add(
          toggle(option.title(), option.chosen(), option.action())
              .with("data-choice", option.id()));
    }
    return group;
  }

  /** A labelled drop-down list. */
  public static Ui select(String label, List<Option> options) {
    return el("label", "", span("", label), dropDown(label, options));
  }

  /** A drop-down list whose label is for screen readers only. */
  public static Ui dropDown(String label, List<Option> options) {
    List<String> ids = options.stream().map(Option::id).toList();
    List<Option> chosen = options.stream().filter(Option::chosen).toList();
    Ui select =
        el("select", "")
            .with("value", (chosen.isEmpty() ? options : chosen).get(0).id())
            .label(label)
            .onValue("change", id -> options.get(ids.indexOf(id)).action());
    options.forEach(
        option -> select.add(el("option", "", option.title()).with("value", option.id())));
    return select;
  }

  /** A text field that holds a value, and reports what is typed. */
  public static Ui input(
      String tag, String classes, String value, Function<String, @Nullable Action> typed) {
    return el(tag, classes)
        .with("value", value)
        .with("spellcheck", "false")
        .with("autocomplete", "off")
        .with("autocapitalize", "off")
        .onValue("input", typed);
  }

  public static Ui checkbox(Object label, boolean checked, Action toggle) {
    return el(
        "label",
        "",
        el("input", "")
            .with("type", "checkbox")
            .flag("checked", checked)
            .on("change", unused -> toggle),
        label);
  }

  /**
   * An icon, given as an SVG path on a 24 by 24 grid. Icons are drawn rather than typed, because
   * fonts turn the characters for Play, Pause and so on into emoji.
   */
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
}

package tournamentlab.web.dom;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLInputElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import tournamentlab.figure.Node;
import tournamentlab.page.session.Action;
import tournamentlab.support.FixedList;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Keeps a piece of the DOM equal to a tree of nodes. Children are matched by position, and a node
 * that is the same object as last time is skipped whole. Text only ever becomes text nodes.
 */
public final class Mount {
  private static final String SVG = "http://www.w3.org/2000/svg";

  private static final class Mounted {
    final elemental2.dom.Node dom;
    final List<Mounted> children = new ArrayList<>();
    Node node;
    List<String> listening = List.of();

    Mounted(elemental2.dom.Node dom, Node node) {
      this.dom = dom;
      this.node = node;
    }
  }

  private static final int ARRIVAL_MILLIS = 200;
  private static final Node BLANK = new Node("", "");

  private final Mounted root;
  private final Consumer<Action> dispatcher;
  private final List<Runnable> afterwards = new ArrayList<>();

  public Mount(elemental2.dom.Node parent, Consumer<Action> dispatcher) {
    this.root = new Mounted(parent, BLANK);
    this.dispatcher = dispatcher;
  }

  public void draw(Node tree) {
    updateChildren(root, List.of(tree), false);
    afterwards.forEach(Runnable::run);
    afterwards.clear();
  }

  private void updateChildren(Mounted parent, List<Node> nodes, boolean inSvg) {
    List<Mounted> children = parent.children;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Mounted old = i < children.size() ? children.get(i) : null;
      if (old == null) {
        children.add(create(node, inSvg));
        parent.dom.appendChild(children.get(i).dom);
      } else if (!identical(old.node, node) && matches(old.node, node)) {
        update(old, node, inSvg);
      } else if (!identical(old.node, node)) {
        children.set(i, create(node, inSvg));
        parent.dom.replaceChild(children.get(i).dom, old.dom);
      }
    }
    while (children.size() > nodes.size()) {
      parent.dom.removeChild(children.remove(children.size() - 1).dom);
    }
  }

  private static boolean identical(Object old, Object node) {
    return old == node;
  }

  /**
   * Whether the old node's element can be reused for the new node. The tags must be the same, and
   * so must the {@code data-key} attributes. Different keys force a new element, which keeps one
   * part of the page from inheriting the scroll position or the focus of another.
   */
  private static boolean matches(Node old, Node node) {
    // To save time, keys are not looked up on a figure's shapes: there are hundreds of them, and in
    // a figure only the groups have keys.
    boolean keyed = node instanceof Ui || node.tag.equals("g");
    return old.tag.equals(node.tag)
        && (!keyed || Objects.equals(old.get("data-key"), node.get("data-key")));
  }

  private Mounted create(Node node, boolean inSvg) {
    if (node.tag.equals(Node.TEXT)) {
      return new Mounted(DomGlobal.document.createTextNode(node.text), node);
    }
    Element element =
        inSvg || node.tag.equals("svg")
            ? DomGlobal.document.createElementNS(SVG, node.tag)
            : DomGlobal.document.createElement(node.tag);
    Mounted mounted = new Mounted(element, BLANK);
    update(mounted, node, inSvg);
    if (node.tag.equals("select")) {
      arriveQuietly(element);
    }
    return mounted;
  }

  /**
   * Makes a new drop-down list inert for a moment. Otherwise Chromium reports the new list as a
   * change of selection, and the screen reader Orca leaves the user's place to read the list out.
   */
  private static void arriveQuietly(Element select) {
    select.setAttribute("inert", "");
    Platform.later(unused -> select.removeAttribute("inert"), ARRIVAL_MILLIS);
  }

  private void update(Mounted mounted, Node node, boolean inSvg) {
    Node old = mounted.node;
    mounted.node = node;
    if (node.tag.equals(Node.TEXT)) {
      if (!old.text.equals(node.text)) {
        mounted.dom.nodeValue = node.text;
      }
      return;
    }
    Element element = (Element) mounted.dom;
    // Children first, so that a select has its options before it gets its value.
    updateChildren(mounted, node.children, inSvg || node.tag.equals("svg"));
    old.forEachAttribute(
        (name, unused) -> {
          if (node.get(name) == null) {
            element.removeAttribute(name);
          }
        });
    node.forEachAttribute((name, value) -> set(element, name, value, old));
    if (node instanceof Ui ui) {
      ui.handlers().keySet().forEach(type -> listen(mounted, type));
      Ui.Drawn drawn = ui.drawn;
      if (drawn != null) {
        afterwards.add(() -> drawn.accept(element));
      }
    }
  }

  private static void set(Element element, String name, String value, Node old) {
    if (name.equals("checked")) {
      ((HTMLInputElement) element).checked = value.equals("true");
    } else if (name.equals("value") && !element.localName.equals("option")) {
      // The new value is compared with what the field holds, not with the old node, because writing
      // the same text into the field again would move the caret.
      if (!Values.text(Values.get((JSObject) element, name)).equals(value)) {
        Values.set((JSObject) element, name, Values.of(value));
      }
    } else if (!value.equals(old.get(name))) {
      if (name.equals("style")) {
        Platform.setStyle(element, value);
      } else {
        element.setAttribute(name, value);
      }
    }
  }

  private void listen(Mounted mounted, String type) {
    if (!mounted.listening.contains(type)) {
      mounted.listening = FixedList.plus(mounted.listening, type);
      if (type.equals(Ui.RESIZE)) {
        Platform.onResize(
            (Element) mounted.dom, unused -> Platform.signal((Element) mounted.dom, type));
      }
      mounted.dom.addEventListener(
          type,
          event -> {
            Ui.Handler handler = mounted.node instanceof Ui ui ? ui.handlers().get(type) : null;
            Action action = handler == null ? null : handler.handle(event);
            if (action != null) {
              dispatcher.accept(action);
            }
          });
    }
  }
}

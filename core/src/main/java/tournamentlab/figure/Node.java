package tournamentlab.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Words;

/** An element or a piece of text. It is built once, and not changed after it has been drawn. */
public class Node {
  /** The tag of a piece of text. */
  public static final String TEXT = "#text";

  private static final List<Node> NO_CHILDREN = List.of();
  private static final List<String> NO_ATTRIBUTES = List.of();
  private static final Node NOTHING = new Node(TEXT, "");

  public final String tag;
  public final String text;

  public final List<Node> children;

  /**
   * The names of the attributes and their values, in turn. A node has only a few, and making a map
   * for each node would be the dearest part of drawing the page.
   */
  private final List<String> attributes;

  /** An element with the given classes, which may be none. */
  public Node(String tag, String classes) {
    this.tag = tag;
    boolean isText = tag.equals(TEXT);
    this.text = isText ? classes : "";
    this.children = isText ? NO_CHILDREN : new ArrayList<>();
    this.attributes = isText ? NO_ATTRIBUTES : new ArrayList<>();
    if (!classes.isEmpty() && !isText) {
      attributes.add("class");
      attributes.add(classes);
    }
  }

  static Node svg(String classes, double x, double y, double width, double height) {
    return new Node("svg", classes).set("viewBox", point(x, y) + " " + point(width, height));
  }

  static Node path(String classes, String outline) {
    return new Node("path", classes).set("d", outline);
  }

  public static Node rect(String classes, double x, double y, double width, double height) {
    return new Node("rect", classes)
        .set("x", x)
        .set("y", y)
        .set("width", width)
        .set("height", height);
  }

  static Node circle(String classes, double x, double y, double radius) {
    return new Node("circle", classes).set("cx", x).set("cy", y).set("r", radius);
  }

  /**
   * A text element whose middle is at height y. The text is centred by shifting it down, because
   * SVG editors ignore the attribute that would choose its baseline.
   */
  static Node label(String classes, double x, double y, double size, String text) {
    return new Node("text", classes)
        .set("x", x)
        .set("y", y + 0.35 * size)
        .set("font-size", size)
        .add(text);
  }

  /** Fits this {@code svg} element into the given rectangle of the figure that contains it. */
  Node placed(double x, double y, double width, double height) {
    return set("x", x).set("y", y).set("width", width).set("height", height);
  }

  /**
   * Puts this element at a point. The position is given twice: as a {@code transform} attribute,
   * which exported files need, and as a style, because browsers animate only the style.
   */
  Node gliding(double x, double y) {
    return set("transform", "translate(" + point(x, y) + ")")
        .set(
            "style",
            "transform:translate(" + Words.decimal(x, 1) + "px," + Words.decimal(y, 1) + "px)");
  }

  /** This label with the whole of its text as a tooltip, if it was cut. */
  Node standingFor(String whole) {
    return children.get(0).text.equals(whole) ? this : add(new Node("title", "").add(whole));
  }

  static String point(double x, double y) {
    return Words.decimal(x, 1) + " " + Words.decimal(y, 1);
  }

  /** A transform that moves to a point and turns by an angle in radians. */
  static String frame(double x, double y, double angle) {
    return "translate(" + point(x, y) + ") rotate(" + Words.decimal(angle * 180 / Math.PI, 1) + ")";
  }

  /** Sets an attribute; null leaves it out. */
  public Node set(String name, @Nullable String value) {
    int at = find(name);
    if (value != null && at >= 0) {
      attributes.set(at + 1, value);
    } else if (value != null) {
      attributes.add(name);
      attributes.add(value);
    }
    return this;
  }

  Node set(String name, double value) {
    return set(
        name, value == (int) value ? Integer.toString((int) value) : Words.decimal(value, 1));
  }

  public @Nullable String get(String name) {
    int at = find(name);
    return at < 0 ? null : attributes.get(at + 1);
  }

  private int find(String name) {
    for (int at = 0; at < attributes.size(); at += 2) {
      if (attributes.get(at).equals(name)) {
        return at;
      }
    }
    return -1;
  }

  /**
   * Gives each attribute's name and value to an action, in the order in which they were first set.
   */
  public void forEachAttribute(BiConsumer<String, String> action) {
    for (int at = 0; at < attributes.size(); at += 2) {
      action.accept(attributes.get(at), attributes.get(at + 1));
    }
  }

  /**
   * Adds a child. For null it adds an empty piece of text instead, so that the later children have
   * the same positions whether or not this child is there.
   */
  public Node add(@Nullable Node child) {
    children.add(child == null ? NOTHING : child);
    return this;
  }

  public Node add(String text) {
    return add(new Node(TEXT, text));
  }
}

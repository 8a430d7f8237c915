package tournamentlab.figure;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tournamentlab.support.Text;

/**
 * Writes a figure as a stand-alone file. Style classes become plain attributes in the light
 * palette, since many editors ignore style sheets.
 */
final class SvgFile {
  /**
   * The look that figures.css gives on the page. Each row lists the classes that an element must
   * have, then a colon, then the attributes that the element gets. Later rows override earlier
   * ones.
   */
  private static final List<String> STYLES =
      List.of(
          "figure: font-family=Helvetica,Arial,sans-serif text-anchor=middle fill=#1d2430",
          "start: text-anchor=start",
          "end: text-anchor=end",
          "quiet: fill=#5d6470",
          "tinted: fill=currentColor",
          "sum: font-weight=bold",
          "settled: color=#8f96a3",
          "main: color=#1b5fc1",
          "picked: color=#1b5fc1",
          "mirror: color=#b4500a",
          "fault: color=#b3261e",
          "axis: fill=none stroke=#8f96a3 stroke-dasharray=2,5",
          "seam: stroke-dasharray=2,4,2,26.426,2,4,2,0",
          "frame: fill=none stroke=#1d2430 stroke-width=1.2",
          "component: fill=#eceef2",
          "arc: fill=currentColor stroke=currentColor",
          "line: fill=none",
          "line dashed: stroke-dasharray=9,4",
          "head: stroke=none",
          "dot: fill=#ffffff stroke=currentColor",
          "dot filled: fill=currentColor",
          "number: fill=currentColor font-weight=bold",
          "tile: fill=none",
          "tile one: fill=#eceef2",
          "tile marked: stroke=currentColor stroke-width=1.2",
          "tile marked dashed: stroke-dasharray=4,2.5",
          "tile filled: fill=currentColor",
          "digit: fill=#686f7b",
          "digit bold: fill=currentColor font-weight=bold",
          "on-colour: fill=#ffffff",
          "digit on-colour: fill=#ffffff",
          "area: fill=#eceef2",
          "ones: fill=#4a5260",
          "ones faded: fill=#9a9ea6",
          "ones settled: fill=#d8dae0",
          "strokes: fill=none stroke=#686f7b stroke-width=1.3",
          "strokes bold: stroke=#1d2430 stroke-width=2.4",
          "bar: fill=#c9cdd4",
          "bar filled: fill=currentColor",
          "bound: stroke=#1d2430 stroke-width=2",
          "sign: fill=currentColor font-weight=bold",
          "node: fill=#ffffff stroke=#8f96a3 stroke-width=1.5",
          "node on-route: stroke=#1b5fc1 stroke-width=3",
          "node current: fill=#e7effb stroke=#1b5fc1 stroke-width=5",
          "node current filled: fill=#1b5fc1 stroke-width=2",
          "edge: fill=none stroke=#8f96a3 stroke-width=2",
          "kind1: stroke=#1d2430 stroke-dasharray=9,5",
          "kind2: stroke=#1d2430 stroke-dasharray=2,4",
          "route: fill=none stroke=#1b5fc1 stroke-width=7 stroke-linecap=round");

  private static final String INK = "#1d2430";

  private final List<String> rules;
  private final Map<String, Map<String, String>> styles = new HashMap<>();
  private final StringBuilder xml = new StringBuilder();

  private SvgFile(List<String> rules) {
    this.rules = rules;
  }

  static String write(Node figure, String title) {
    return write(figure, title, STYLES);
  }

  static String write(Node figure, String title, List<String> rules) {
    List<String> box = Text.split(String.valueOf(figure.get("viewBox")), ' ');
    // Large matrices would otherwise ask for tens of thousands of pixels.
    double shrink = Math.min(1, 2000 / Text.number(box.get(2)));
    figure.set("xmlns", "http://www.w3.org/2000/svg");
    figure
        .set("width", shrink * Text.number(box.get(2)))
        .set("height", shrink * Text.number(box.get(3)));
    figure.children.add(0, new Node("title", "").add(title));
    figure.children.add(
        1,
        new Node("rect", "")
            .set("x", box.get(0))
            .set("y", box.get(1))
            .set("width", box.get(2))
            .set("height", box.get(3))
            .set("fill", "#ffffff"));
    SvgFile file = new SvgFile(rules);
    file.append(figure, INK);
    return file.xml.toString();
  }

  /**
   * Writes an element. {@code inherited} is the colour that it gets from the elements around it.
   */
  private void append(Node node, String inherited) {
    String classes = String.valueOf(node.get("class"));
    if (node.tag.equals(Node.TEXT)) {
      xml.append(Text.escapeXml(node.text));
    } else if (!classes.startsWith("hit") && !classes.contains("absent")) {
      Map<String, String> attributes =
          new LinkedHashMap<>(styles.computeIfAbsent(classes, this::style));
      // Some editors do not know currentColor, so the colour itself is written.
      String colour = attributes.getOrDefault("color", inherited);
      attributes.remove("color");
      attributes.replaceAll((name, value) -> value.equals("currentColor") ? colour : value);
      node.forEachAttribute(attributes::put);
      attributes
          .keySet()
          .removeIf(
              name -> name.startsWith("data-") || name.equals("class") || name.equals("style"));
      xml.append('<').append(node.tag);
      attributes.forEach(
          (name, value) ->
              xml.append(' ').append(name).append("=\"").append(Text.escapeXml(value)).append('"'));
      xml.append(node.children.isEmpty() ? "/>\n" : ">");
      node.children.forEach(child -> append(child, colour));
      xml.append(node.children.isEmpty() ? "" : "</" + node.tag + ">\n");
    }
  }

  private Map<String, String> style(String classes) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String row : rules) {
      int colon = row.indexOf(':');
      if (Text.split(classes, ' ').containsAll(Text.split(row.substring(0, colon), ' '))) {
        for (String setting : Text.split(row.substring(colon + 2), ' ')) {
          attributes.put(
              setting.substring(0, setting.indexOf('=')),
              setting.substring(setting.indexOf('=') + 1));
        }
      }
    }
    return attributes;
  }
}

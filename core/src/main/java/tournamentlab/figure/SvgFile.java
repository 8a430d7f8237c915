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
   * The style rules. Each row lists the classes that an element must have, then a colon, then the
   * attributes that the element gets. Later rows override earlier ones.
   */
  private static final String[] STYLES = {
    "figure: font-family=Helvetica,Arial,sans-serif text-anchor=middle fill=#1d2430",
    "tile: fill=#ffffff stroke=#d9dce2",
    "tile diagonal: fill=#eeeeea",
    "area: fill=#dde6f3",
    "area shade: fill=#eeeeea",
    "rules: stroke=#d9dce2",
    "strokes: fill=none stroke=#666e7c stroke-width=1.3",
    "strokes one: stroke=#1d2430 stroke-width=2.4",
    "tile one: fill=#dde6f3",
    "tile one solid: fill=#46536a",
    "ones: fill=#46536a",
    "digit zero: fill=#666e7c",
    "digit one: font-weight=bold",
    "sum: font-weight=bold",
    "quiet: fill=#5b6472",
    "start: text-anchor=start",
    "end: text-anchor=end",
    "axis: fill=none stroke=#8c93a0 stroke-dasharray=5,5",
    "seam: fill=none stroke=#8c93a0 stroke-dasharray=9,24.426,9,0",
    "frame: fill=none stroke=#1d2430",
    "frame strong: stroke=#1b5fc1 stroke-width=3",
    "component: fill=#dde6f3",
    "arcs: fill=#3a4455 stroke=#3a4455 stroke-width=1.9",
    "arcs dense: stroke-width=0.8",
    "arcs light: fill=#6b7382 stroke=#6b7382",
    "arcs faded: fill=#8c93a0 stroke=#8c93a0",
    "arc banded: fill=#3a4455 stroke=#3a4455 stroke-width=1.9",
    "arc main: fill=#1b5fc1 stroke=#1b5fc1 stroke-width=3.4",
    "arc mirror: fill=#b4500a stroke=#b4500a stroke-width=3.4 stroke-dasharray=7,4",
    "line: fill=none",
    "head: stroke=none",
    "dot: fill=#ffffff stroke=#1d2430 stroke-width=1.8",
    "dot fault: stroke=#b3261e stroke-width=2.8",
    "name fault: fill=#b3261e font-weight=bold",
    "arc fault: stroke=#b3261e",
    "dot main: stroke=#1b5fc1 stroke-width=2.8",
    "dot mirror: stroke=#b4500a stroke-width=2.8",
    "dot picked: fill=#1b5fc1",
    "number picked: fill=#ffffff",
    "badge: fill=#46536a",
    "badge unmet: fill=#ffffff stroke=#46536a",
    "score: fill=#ffffff font-weight=bold",
    "score unmet: fill=#46536a",
    "token: fill=none stroke=#1d2430 stroke-width=2",
    "token held: fill=#1b5fc1 stroke=#1b5fc1",
    "token unmatched: stroke=#b3261e",
    "node: fill=#ffffff stroke=#8c93a0 stroke-width=2",
    "node solid: fill=#eeeeea",
    "node main: stroke=#1b5fc1 stroke-width=4",
    "node picked: fill=#dde6f3 stroke=#1b5fc1 stroke-width=7",
    "node solid picked: fill=#1b5fc1 stroke-width=2",
    "hair: stroke-width=0.9",
    "hair main: stroke-width=1.8",
    "hair mirror: stroke-width=1.8 stroke-dasharray=4,2",
    "outline: fill=none stroke=#1b5fc1 stroke-width=2",
    "outline mirror: stroke=#b4500a stroke-dasharray=6,4",
    "hue0: fill=#17854f stroke=#17854f",
    "hue1: fill=#9640c4 stroke=#9640c4",
    "hue2: fill=#9a7400 stroke=#9a7400",
    "hue3: fill=#c62f7e stroke=#c62f7e",
    "hue4: fill=#7a5236 stroke=#7a5236",
    "hue5: fill=#08808f stroke=#08808f",
    "hueless: fill=#d99a00 stroke=#d99a00",
    "bands: stroke-width=11",
    "bands dense: stroke-width=7",
    "band: fill=none stroke-opacity=0.32",
    "wash: stroke=none fill-opacity=0.26",
    "wash solid: fill-opacity=1",
    "letter: fill=#ffffff font-weight=bold",
    "bar: fill=#bdcfe9",
    "bar tight: fill=#709ad6",
    "bar fault: fill=#d07b75",
    "bound: stroke=#1d2430 stroke-width=2",
    "edge: fill=none stroke=#8c93a0 stroke-width=2",
    "kind1: stroke=#b4500a stroke-dasharray=9,5",
    "kind2: stroke=#1b5fc1 stroke-dasharray=2,4",
    "route: fill=none stroke=#adc4e5 stroke-width=16 stroke-linecap=round"
  };

  private final Map<String, Map<String, String>> styles = new HashMap<>();
  private final StringBuilder xml = new StringBuilder();

  private SvgFile() {}

  static String write(Node figure, String title) {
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
    SvgFile file = new SvgFile();
    file.append(figure);
    return file.xml.toString();
  }

  private void append(Node node) {
    String classes = String.valueOf(node.get("class"));
    if (node.tag.equals(Node.TEXT)) {
      xml.append(Text.escapeXml(node.text));
    } else if (!classes.startsWith("hit") && !classes.contains("absent")) {
      Map<String, String> attributes =
          new LinkedHashMap<>(styles.computeIfAbsent(classes, SvgFile::style));
      attributes.putAll(node.attributes);
      attributes
          .keySet()
          .removeIf(
              name -> name.startsWith("data-") || name.equals("class") || name.equals("style"));
      xml.append('<').append(node.tag);
      attributes.forEach(
          (name, value) ->
              xml.append(' ').append(name).append("=\"").append(Text.escapeXml(value)).append('"'));
      xml.append(node.children.isEmpty() ? "/>\n" : ">");
      node.children.forEach(this::append);
      xml.append(node.children.isEmpty() ? "" : "</" + node.tag + ">\n");
    }
  }

  private static Map<String, String> style(String classes) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String row : STYLES) {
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

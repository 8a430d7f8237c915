package tournamentlab.figure;

import java.util.function.Supplier;

/** Reuses a part of a figure while its style stays the same, so that redrawing skips it. */
final class NodeCache {
  private final String[] styles;
  private final Node[] nodes;

  NodeCache(int parts) {
    styles = new String[parts];
    nodes = new Node[parts];
  }

  Node get(int part, String style, Supplier<Node> draw) {
    if (!style.equals(styles[part])) {
      styles[part] = style;
      nodes[part] = draw.get();
    }
    return nodes[part];
  }
}

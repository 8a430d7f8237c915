package tournamentlab.figure;

import java.util.function.Supplier;

/** Reuses a part of a figure while its style stays the same, so that redrawing skips it. */
public final class NodeCache {
  private final String[] styles;
  private final Node[] nodes;

  public NodeCache(int parts) {
    styles = new String[parts];
    nodes = new Node[parts];
  }

  public Node get(int part, String style, Supplier<Node> draw) {
    if (!style.equals(styles[part])) {
      styles[part] = style;
      nodes[part] = draw.get();
    }
    return nodes[part];
  }
}

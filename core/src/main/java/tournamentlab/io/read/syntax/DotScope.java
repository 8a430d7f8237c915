package tournamentlab.io.read.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.IntList;

/** A graph or a subgraph in DOT: the defaults that it has set, and what it holds. */
final class DotScope {
  /**
   * The values of an edge's {@code dir}. An edge with arrowheads at both ends, or at neither, is
   * read as a draw.
   */
  enum Direction {
    FORWARD,
    BACK,
    BOTH,
    NONE
  }

  /**
   * The attributes of a node or an edge that the reader uses. The direction and the label are null
   * if they are not given.
   */
  record Attributes(@Nullable Direction direction, @Nullable String label, boolean html) {
    static final Attributes NONE = new Attributes(null, null, false);
  }

  final int depth;

  /** The nodes that a named subgraph has from the times that it was opened before. */
  final IntList members = new IntList();

  @Nullable Attributes node;
  @Nullable Direction direction;

  private final @Nullable DotScope parent;
  private @Nullable Map<String, DotScope> named;

  DotScope(@Nullable DotScope parent) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** The subgraph of that name, which belongs to this one and can be opened again. */
  DotScope subgraph(String name) {
    named = named == null ? new HashMap<>() : named;
    return named.computeIfAbsent(name, unused -> new DotScope(this));
  }

  /** The default attributes for a node that is first named in this scope. */
  Attributes usualNode() {
    return node != null ? node : parent != null ? parent.usualNode() : Attributes.NONE;
  }

  /** The default direction for an edge in this scope that has no {@code dir} of its own. */
  Direction usualDirection() {
    return direction != null
        ? direction
        : parent != null ? parent.usualDirection() : Direction.FORWARD;
  }
}

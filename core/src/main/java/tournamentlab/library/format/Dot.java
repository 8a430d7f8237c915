package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Ids;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;

/** One digraph in Graphviz's DOT language, by the grammar at graphviz.org/doc/info/lang.html. */
final class Dot {
  private static final int DEEPEST = 100;

  /** The values of an edge's {@code dir}. Two heads, or none, mean a draw. */
  private enum Direction {
    FORWARD,
    BACK,
    BOTH,
    NONE
  }

  /** The attributes that matter here, where they are given. */
  private record Attributes(@Nullable Direction direction, @Nullable String label, boolean html) {
    static final Attributes NONE = new Attributes(null, null, false);
  }

  private final DotLexer lexer;
  private final IntList stack = new IntList();
  private final ResultList list = new ResultList();
  private final Map<String, IntList> subgraphs = new HashMap<>();

  /** In a strict digraph an edge that is given again is the same edge, so each waits here. */
  private final @Nullable Map<Integer, Direction> strictEdges;

  private boolean reversed;

  private Dot(DotLexer lexer, boolean strict) {
    this.lexer = lexer;
    this.strictEdges = strict ? new LinkedHashMap<>() : null;
  }

  /** Whether the text opens as a graph in DOT does. */
  static boolean opens(String text) {
    DotLexer lexer = new DotLexer(text);
    lexer.take("strict");
    if (!lexer.take("digraph") && !lexer.take("graph")) {
      return false;
    }
    if (lexer.isId()) {
      lexer.next();
    }
    return lexer.is("{");
  }

  /** The results of each graph in the text. Throws, naming the line, if it breaks the grammar. */
  static List<Supplier<Results>> graphs(String text) {
    DotLexer lexer = new DotLexer(text);
    List<Supplier<Results>> graphs = new ArrayList<>();
    while (lexer.kind != DotLexer.Kind.END) {
      Dot dot = new Dot(lexer, lexer.take("strict"));
      if (lexer.isKeyword("graph")) {
        throw undirected();
      }
      lexer.expect("digraph");
      if (lexer.isId()) {
        lexer.next();
      }
      dot.block(Attributes.NONE, Direction.FORWARD, null, 0);
      graphs.add(dot::results);
      lexer.take(";");
    }
    return graphs;
  }

  private static IllegalArgumentException undirected() {
    return new IllegalArgumentException(
        "The DOT text is undirected; a game needs an arrow, as in digraph { a -> b }.");
  }

  /**
   * The statements in braces. Defaults that they set end with them; their nodes go into {@code
   * members}.
   */
  private void block(
      Attributes outerNode, Direction outerDirection, @Nullable IntList members, int depth) {
    if (depth > DEEPEST) {
      throw lexer.fault("less nesting");
    }
    Attributes node = outerNode;
    Direction direction = outerDirection;
    lexer.expect("{");
    while (!lexer.take("}")) {
      if (lexer.take("node")) {
        Attributes given = attributes();
        node = given.label() == null ? node : given;
      } else if (lexer.take("edge")) {
        Direction given = attributes().direction();
        direction = given == null ? direction : given;
      } else if (lexer.take("graph")) {
        attributes();
      } else if (!lexer.is(";")) {
        statement(node, direction, members, depth);
      }
      lexer.take(";");
    }
  }

  private void statement(Attributes node, Direction usual, @Nullable IntList members, int depth) {
    boolean subgraph = lexer.is("{") || lexer.isKeyword("subgraph");
    // The nodes of all operands, each closed by −1, go on a stack: a large file has millions of
    // statements.
    int start = stack.size();
    int operands = 0;
    do {
      operand(node, usual, depth);
      stack.add(-1);
      operands++;
    } while (lexer.take("->"));
    if (lexer.is("--")) {
      throw undirected();
    }
    Attributes given = attributes();
    for (int at = start, next = start; at < stack.size(); at++) {
      int player = stack.get(at);
      // Where the next operand starts.
      while (next <= at || stack.get(next - 1) >= 0) {
        next++;
      }
      if (player >= 0 && members != null) {
        members.add(player);
      }
      if (player >= 0 && operands == 1 && !subgraph) {
        label(player, given);
      }
      for (int head = next; player >= 0 && head < stack.size() && stack.get(head) >= 0; head++) {
        edge(player, stack.get(head), given.direction(), usual);
      }
    }
    stack.truncate(start);
  }

  /**
   * Stacks the nodes of a subgraph or of a list parted by commas; none if it is a setting, as in a
   * = b.
   */
  private void operand(Attributes node, Direction usual, int depth) {
    if (lexer.is("{") || lexer.take("subgraph")) {
      IntList members =
          lexer.isId()
              ? subgraphs.computeIfAbsent(lexer.id(), unused -> new IntList())
              : new IntList();
      block(node, usual, members, depth + 1);
      boolean[] seen = new boolean[list.size()];
      int[] named = members.toArray();
      members.truncate(0);
      for (int player : named) {
        if (!seen[player]) {
          seen[player] = true;
          members.add(player);
          stack.add(player);
        }
      }
      return;
    }
    do {
      String name = lexer.id();
      if (lexer.take("=")) {
        lexer.id();
        break;
      }
      while (lexer.take(":")) {
        lexer.id();
      }
      int known = list.size();
      stack.add(list.declare(Text.composed(name)));
      if (list.size() > known) {
        label(known, node);
      }
    } while (lexer.take(","));
  }

  private Attributes attributes() {
    Attributes found = Attributes.NONE;
    while (lexer.take("[")) {
      while (!lexer.take("]")) {
        String name = lexer.id();
        lexer.expect("=");
        boolean html = lexer.kind == DotLexer.Kind.HTML;
        String value = lexer.id();
        if (name.equals("dir")) {
          found =
              new Attributes(
                  value.isEmpty() ? Direction.FORWARD : Ids.parse(Direction.values(), value, "dir"),
                  found.label(),
                  found.html());
        } else if (name.equals("label")) {
          found = new Attributes(found.direction(), value, html);
        }
        if (!lexer.take(",")) {
          lexer.take(";");
        }
      }
    }
    return found;
  }

  private void label(int player, Attributes given) {
    String label = given.label();
    if (label != null && !label.equals("\\N")) {
      String shown =
          given.html() ? DotLabels.html(label) : DotLabels.plain(label, list.player(player));
      list.label(player, shown.isEmpty() ? list.player(player) : shown);
    }
  }

  private void edge(int tail, int head, @Nullable Direction stated, Direction usual) {
    if (strictEdges == null) {
      play(tail, head, stated == null ? usual : stated);
    } else if (stated != null || !strictEdges.containsKey(tail * Limits.PLAYERS + head)) {
      strictEdges.put(tail * Limits.PLAYERS + head, stated == null ? usual : stated);
    }
  }

  private void play(int tail, int head, Direction direction) {
    double share =
        direction == Direction.FORWARD || tail == head ? 1 : direction == Direction.BACK ? 0 : 0.5;
    reversed |= share == 0;
    list.add(tail, head, share, 1 - share);
  }

  private Results results() {
    if (strictEdges != null) {
      strictEdges.forEach(
          (pair, direction) -> play(pair / Limits.PLAYERS, pair % Limits.PLAYERS, direction));
    }
    Results results = list.results();
    results.gapsAreMeant = true;
    if (reversed) {
      results.notes.add(
          "Edges with dir=back were read as they are drawn, from the second node to the first.");
    }
    return results;
  }
}

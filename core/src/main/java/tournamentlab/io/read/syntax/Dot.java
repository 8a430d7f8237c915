package tournamentlab.io.read.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.read.results.ResultList;
import tournamentlab.io.read.results.Results;
import tournamentlab.io.read.syntax.DotScope.Attributes;
import tournamentlab.io.read.syntax.DotScope.Direction;
import tournamentlab.support.Ids;
import tournamentlab.support.IntList;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;

/** One digraph in Graphviz's DOT language, by the grammar at graphviz.org/doc/info/lang.html. */
public final class Dot {
  private static final int DEEPEST = 100;

  private final DotLexer lexer;
  private final ResultList list = new ResultList();
  private final DotScope root = new DotScope(null);

  /**
   * The nodes named so far in the statements and subgraphs that are being read. A −1 separates the
   * operands of an edge statement, so {@code a -> b} is stacked as a, −1, b. All statements share
   * this one list, because a large file has millions of them.
   */
  private final IntList stack = new IntList();

  /**
   * The edges of a strict digraph; null if the digraph is not strict. In a strict digraph, an edge
   * that is given again is the same edge rather than a second game, so the edges are collected here
   * and become games only at the end.
   */
  private final @Nullable Map<Integer, Direction> strictEdges;

  /**
   * For each player, the number (from 1) of the last subgraph that put the player on the stack.
   * This keeps a subgraph from stacking the same player twice.
   */
  private int[] stackedFor = new int[0];

  private int subgraphCount;
  private boolean reversed;

  private Dot(DotLexer lexer, boolean strict) {
    this.lexer = lexer;
    this.strictEdges = strict ? new LinkedHashMap<>() : null;
  }

  /** Whether the text opens as a graph in DOT does. */
  public static boolean opens(String text) {
    DotLexer lexer = new DotLexer(text);
    lexer.takeKeyword("strict");
    if (!lexer.takeKeyword("digraph") && !lexer.takeKeyword("graph")) {
      return false;
    }
    if (lexer.isId()) {
      lexer.id();
    }
    return lexer.is('{');
  }

  /** The graphs of a text, of which only the wanted one is kept, since there may be very many. */
  public static final class Graphs {
    private final DotLexer lexer;
    private final int wanted;
    private @Nullable Dot open;
    private @Nullable Dot kept;
    private int count;

    private Graphs(String text, int wanted) {
      this.lexer = new DotLexer(text);
      this.wanted = wanted;
    }

    /**
     * Reads a statement at a time. The job throws, naming the line, if the text breaks the grammar.
     */
    public static Job<Graphs> of(String text, int wanted) {
      Graphs graphs = new Graphs(text, wanted);
      return Job.scan(
          text.length() + 1,
          1,
          unused ->
              graphs.step() ? Math.min(graphs.lexer.start(), text.length()) : text.length() + 1,
          () -> graphs);
    }

    /** Returns whether there is more to read. */
    private boolean step() {
      if (open == null) {
        open = graph(lexer);
        kept = count++ == wanted ? open : kept;
      } else if (lexer.take('}')) {
        open = null;
        lexer.take(';');
      } else {
        open.item(open.root);
      }
      return open != null || !lexer.is(DotLexer.END);
    }

    public int count() {
      return count;
    }

    public Job<Results> results() {
      return Objects.requireNonNull(kept).results();
    }
  }

  /** Reads a graph as far as its opening brace. */
  private static Dot graph(DotLexer lexer) {
    Dot dot = new Dot(lexer, lexer.takeKeyword("strict"));
    if (lexer.isKeyword("graph")) {
      throw undirected();
    }
    if (!lexer.takeKeyword("digraph")) {
      throw lexer.fault("\"digraph\"");
    }
    if (lexer.isId()) {
      lexer.id();
    }
    lexer.expect('{');
    return dot;
  }

  private static IllegalArgumentException undirected() {
    return new IllegalArgumentException(
        "The DOT text is undirected; a game needs an arrow, as in digraph { a -> b }.");
  }

  /** The statements in braces. */
  private void block(DotScope scope) {
    if (scope.depth > DEEPEST) {
      throw lexer.fault("less nesting");
    }
    lexer.expect('{');
    while (!lexer.take('}')) {
      item(scope);
    }
  }

  private void item(DotScope scope) {
    if (lexer.takeKeyword("node")) {
      Attributes given = attributes();
      scope.node = given.label() == null ? scope.node : given;
    } else if (lexer.takeKeyword("edge")) {
      Direction given = attributes().direction();
      scope.direction = given == null ? scope.direction : given;
    } else if (lexer.takeKeyword("graph")) {
      attributes();
    } else if (!lexer.is(';')) {
      statement(scope);
    }
    lexer.take(';');
  }

  private void statement(DotScope scope) {
    int start = stack.size();
    boolean nodes = operand(scope);
    while (lexer.take(DotLexer.ARROW)) {
      nodes = false;
      stack.add(-1);
      operand(scope);
    }
    if (lexer.is(DotLexer.LINE)) {
      throw undirected();
    }
    if (!nodes) {
      edges(start, attributes().direction(), scope.usualDirection());
    } else if (lexer.is('[')) {
      Attributes given = attributes();
      for (int at = start; at < stack.size(); at++) {
        label(stack.get(at), given);
      }
    }
    if (scope.depth == 0) {
      stack.truncate(start);
    }
  }

  /**
   * Adds the edges of one statement, whose operands are on the stack from {@code start} on. Each
   * node of an operand gets an edge to each node of the next operand.
   */
  private void edges(int start, @Nullable Direction stated, Direction usual) {
    stack.add(-1);
    for (int at = start, next = start; at < stack.size(); at++) {
      int tail = stack.get(at);
      // Where the next operand starts.
      while (next <= at || stack.get(next - 1) >= 0) {
        next++;
      }
      for (int head = next; tail >= 0 && head < stack.size() && stack.get(head) >= 0; head++) {
        edge(tail, stack.get(head), stated, usual);
      }
    }
  }

  /**
   * Reads one operand of a statement, which is a subgraph or a list of nodes separated by commas,
   * and puts its nodes on the stack. A setting such as {@code rankdir = LR} adds no nodes. Returns
   * false if the operand was a subgraph.
   */
  private boolean operand(DotScope scope) {
    if (lexer.is('{') || lexer.takeKeyword("subgraph")) {
      subgraph(scope);
      return false;
    }
    do {
      String name = lexer.id();
      if (lexer.take('=')) {
        lexer.id();
        break;
      }
      while (lexer.take(':')) {
        lexer.id();
      }
      int known = list.size();
      stack.add(list.declare(name));
      if (list.size() > known) {
        label(known, scope.usualNode());
      }
    } while (lexer.take(','));
    return true;
  }

  /**
   * Reads a subgraph, and puts each of its nodes on the stack once. If a subgraph of the same name
   * was opened before, its earlier nodes are included.
   */
  private void subgraph(DotScope scope) {
    int start = stack.size();
    boolean named = lexer.isId();
    DotScope inner = named ? scope.subgraph(lexer.id()) : new DotScope(scope);
    for (int at = 0; at < inner.members.size(); at++) {
      stack.add(inner.members.get(at));
    }
    int added = stack.size();
    block(inner);
    subgraphCount++;
    stackedFor = stackedFor.length < list.size() ? new int[2 * list.size()] : stackedFor;
    int end = start;
    for (int at = start; at < stack.size(); at++) {
      int player = stack.get(at);
      if (player >= 0 && stackedFor[player] != subgraphCount) {
        stackedFor[player] = subgraphCount;
        stack.set(end++, player);
        if (named && at >= added) {
          inner.members.add(player);
        }
      }
    }
    stack.truncate(end);
  }

  private Attributes attributes() {
    Attributes found = Attributes.NONE;
    while (lexer.take('[')) {
      while (!lexer.take(']')) {
        String name = lexer.id();
        lexer.expect('=');
        boolean html = lexer.is(DotLexer.HTML);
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
        if (!lexer.take(',')) {
          lexer.take(';');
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
      list.label(
          player,
          shown.isEmpty() && !label.equals(DotLabels.NOTHING) ? list.player(player) : shown);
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

  private Job<Results> results() {
    if (strictEdges != null) {
      strictEdges.forEach(
          (pair, direction) -> play(pair / Limits.PLAYERS, pair % Limits.PLAYERS, direction));
    }
    return list.results()
        .map(
            results -> {
              results.gapsAreMeant = true;
              if (reversed) {
                results.notes.add(
                    "Edges with dir=back were read as they are drawn, from the second node to the first.");
              }
              return results;
            });
  }
}

package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** Graphviz's DOT language: all of it that names nodes and arcs, and node labels. */
final class Dot {
  private static final String PUNCTUATION = "{}[];,=:";

  private final String text;
  private final ResultList list = new ResultList();
  private int at;
  private String token = "";
  private boolean word;

  private Dot(String text) {
    this.text = text;
  }

  static String write(Matrix matrix, Names names) {
    StringBuilder dot = new StringBuilder("digraph tournament {\n  layout=circo;\n");
    for (int i = 0; i < matrix.order(); i++) {
      // Graphviz reads entities even in quoted labels.
      String label = Text.escape(names.label(i), "\\\"&", "\\\\", "\\\"", "&amp;");
      dot.append("  ")
          .append(i + 1)
          .append(names.given() ? " [label=\"" + label + "\"];\n" : ";\n");
    }
    for (int i = 0; i < matrix.order(); i++) {
      // One statement a player keeps the largest matrix under the limit on files.
      int winner = i;
      int[] beaten = Ints.filter(Ints.range(matrix.order()), j -> matrix.get(winner, j));
      boolean grouped = matrix.order() > 100;
      if (beaten.length > 0) {
        String tail = "  " + (i + 1) + " -> ";
        dot.append(tail).append(grouped ? "{" : "");
        dot.append(Words.join(Ints.map(beaten, j -> j + 1), grouped ? " " : ";\n" + tail))
            .append(grouped ? "};\n" : ";\n");
      }
    }
    return dot.append("}\n").toString();
  }

  /** The results, or null if the text is not a digraph in DOT. */
  static @Nullable Results read(String text, List<String> notes) {
    Dot dot = new Dot(text);
    dot.next();
    if (dot.isKeyword("strict")) {
      dot.next();
    }
    if (!dot.isKeyword("digraph")) {
      return null;
    }
    dot.next();
    if (dot.word) {
      dot.next();
    }
    if (!dot.is("{")) {
      return null;
    }
    dot.statements();
    return dot.list.results(notes);
  }

  private boolean is(String symbol) {
    return !word && token.equals(symbol);
  }

  private boolean isKeyword(String... keywords) {
    return word && text.charAt(at - 1) != '"' && Arrays.asList(keywords).contains(Text.fold(token));
  }

  private void statements() {
    List<String> tails = new ArrayList<>();
    while (!is("")) {
      if (is("--")) {
        throw new IllegalArgumentException(
            "The DOT text has an undirected edge; a game needs an arrow, as in a -> b.");
      } else if (is("->")) {
        next();
        List<String> heads = nodes();
        for (String tail : tails) {
          for (String head : heads) {
            list.add(tail, head);
          }
        }
        tails = heads;
        attributes(new ArrayList<>());
      } else if (isKeyword("node", "edge", "graph", "subgraph")) {
        boolean named = isKeyword("subgraph");
        next();
        if (named && word) {
          next();
        }
        attributes(new ArrayList<>());
      } else if (word) {
        tails = nodes();
        attributes(tails);
      } else {
        boolean group = is("}");
        next();
        if (group && is("->")) {
          throw new IllegalArgumentException(
              "The DOT text has an arrow from a group; give each winner its own arrow.");
        }
      }
    }
  }

  /** One node or a group of them; none if the word turns out to name a setting. */
  private List<String> nodes() {
    List<String> nodes = new ArrayList<>();
    boolean group = is("{");
    do {
      String node = token;
      boolean isNode = word;
      next();
      if (is("=") || is(":")) {
        isNode &= is(":");
        next();
        next();
      }
      if (isNode) {
        list.declare(node);
        nodes.add(node);
      }
    } while (group && !is("}") && !is(""));
    if (group) {
      next();
    }
    return nodes;
  }

  private void attributes(List<String> nodes) {
    for (boolean open = is("["); open; ) {
      boolean label = word && token.equals("label");
      next();
      if (label && is("=")) {
        next();
        for (int i = 0; i < nodes.size() && !token.equals("N"); i++) {
          list.label(nodes.get(i), token.replace("&amp;", "&"));
        }
      }
      open = !is("]") && !is("");
    }
  }

  private void next() {
    skipBlanksAndComments();
    int start = at;
    word = false;
    if (at == text.length()) {
      token = "";
    } else if (text.charAt(at) == '"') {
      StringBuilder quoted = new StringBuilder();
      for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
        at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
        quoted.append(text.charAt(at));
      }
      at = Math.min(text.length(), at + 1);
      token = quoted.toString();
      word = true;
    } else {
      while (at < text.length() && symbolLength() == 0 && !Text.isSpace(text.charAt(at))) {
        at++;
      }
      word = at > start;
      at += word ? 0 : symbolLength();
      token = text.substring(start, at);
    }
  }

  private int symbolLength() {
    char c = text.charAt(at);
    if (Text.isDigit(c) || Text.isLetter(c)) {
      return 0;
    }
    return c == '-' && (text.startsWith("->", at) || text.startsWith("--", at))
        ? 2
        : PUNCTUATION.indexOf(c) >= 0 ? 1 : 0;
  }

  private void skipBlanksAndComments() {
    while (at < text.length()) {
      char c = text.charAt(at);
      String closer =
          c == '#'
              ? "\n"
              : c != '/'
                  ? null
                  : text.startsWith("//", at) ? "\n" : text.startsWith("/*", at) ? "*/" : null;
      if (closer != null) {
        int end = text.indexOf(closer, at + 1);
        at = end < 0 ? text.length() : end + closer.length();
      } else if (Text.isSpace(c)) {
        at++;
      } else {
        return;
      }
    }
  }
}

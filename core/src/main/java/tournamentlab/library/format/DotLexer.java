package tournamentlab.library.format;

import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** The tokens of Graphviz's DOT language. */
final class DotLexer {
  /** The kinds of token. Only a bare word can be a keyword, and only a quoted one has escapes. */
  enum Kind {
    WORD,
    QUOTED,
    HTML,
    SYMBOL,
    END
  }

  private final String text;
  private int at;
  Kind kind = Kind.END;
  String token = "";

  DotLexer(String text) {
    this.text = text;
    next();
  }

  boolean isId() {
    return kind != Kind.SYMBOL && kind != Kind.END;
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && token.equals(symbol);
  }

  boolean isKeyword(String keyword) {
    return kind == Kind.WORD
        && token.length() == keyword.length()
        && (token.charAt(0) | ' ') == keyword.charAt(0)
        && Text.fold(token).equals(keyword);
  }

  /** Passes over the symbol or keyword if it is next, and returns whether it was. */
  boolean take(String wanted) {
    boolean found = is(wanted) || isKeyword(wanted);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw fault(Words.quote(symbol));
    }
  }

  String id() {
    if (!isId()) {
      throw fault("a name");
    }
    String id = token;
    next();
    return id;
  }

  IllegalArgumentException fault(String needed) {
    return new IllegalArgumentException(
        "Line "
            + Text.lineOf(text, at - 1)
            + " of the DOT text "
            + (kind == Kind.END ? "ends" : "has " + Words.quote(token))
            + " where "
            + needed
            + " is needed.");
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  void next() {
    skipBlanksAndComments();
    int start = at;
    char c = peek(0);
    if (at >= text.length()) {
      kind = Kind.END;
      token = "";
    } else if (c == '"') {
      quoted();
    } else if (c == '<') {
      for (int depth = 0; at < text.length() && (depth > 0 || at == start); at++) {
        depth += peek(0) == '<' ? 1 : peek(0) == '>' ? -1 : 0;
      }
      kind = Kind.HTML;
      token = text.substring(start + 1, Math.max(start + 1, at - 1));
    } else {
      boolean numeral =
          Text.isDigit(c) || ((c == '-' || c == '.') && (Text.isDigit(peek(1)) || peek(1) == '.'));
      kind = numeral || isLetter(c) ? Kind.WORD : Kind.SYMBOL;
      at += c == '-' && (peek(1) == '>' || peek(1) == '-') ? 2 : 1;
      while (kind == Kind.WORD
          && (Text.isDigit(peek(0)) || (numeral ? peek(0) == '.' : isLetter(peek(0))))) {
        at++;
      }
      token = text.substring(start, at);
    }
  }

  private static boolean isLetter(char c) {
    return Text.isLetter(c) || c == '_' || (c >= 0x80 && !Text.isSpace(c));
  }

  /**
   * One string, or several joined by "+". Backslashes stay, except before a quote or a line end.
   */
  private void quoted() {
    StringBuilder value = new StringBuilder();
    while (peek(0) == '"') {
      for (at++; at < text.length() && peek(0) != '"'; at++) {
        boolean escaped = peek(0) == '\\' && (peek(1) == '"' || peek(1) == '\n' || peek(1) == '\\');
        at += escaped ? 1 : 0;
        value.append(
            !escaped || peek(0) == '"' ? String.valueOf(peek(0)) : peek(0) == '\\' ? "\\\\" : "");
      }
      at++;
      skipBlanksAndComments();
      if (peek(0) != '+') {
        break;
      }
      at++;
      skipBlanksAndComments();
    }
    kind = Kind.QUOTED;
    token = value.toString();
  }

  private void skipBlanksAndComments() {
    while (at < text.length()) {
      char c = peek(0);
      String closer =
          c == '#' || (c == '/' && peek(1) == '/')
              ? "\n"
              : c == '/' && peek(1) == '*' ? "*/" : null;
      if (closer != null) {
        int end = text.indexOf(closer, at + closer.length());
        at = end < 0 ? text.length() : end + closer.length();
      } else if (Text.isSpace(c)) {
        at++;
      } else {
        return;
      }
    }
  }
}

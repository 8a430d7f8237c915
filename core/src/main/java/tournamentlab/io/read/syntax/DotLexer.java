package tournamentlab.io.read.syntax;

import org.jspecify.annotations.Nullable;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** The tokens of Graphviz's DOT language. */
final class DotLexer {
  /**
   * The token for {@code ->}. This constant and the next four use characters that the lexer
   * otherwise reads as part of a name, so they cannot be confused with a punctuation token.
   */
  static final char ARROW = '→';

  /** The token for {@code --}. */
  static final char LINE = '—';

  static final char END = 'e';
  static final char HTML = 'h';
  private static final char NAME = 'n';

  private static final int SHORTEST_KEYWORD = 4;

  private final String text;

  private int start;
  private int at;

  /**
   * The current token. Punctuation such as a brace or a semicolon is held as its own character, and
   * any other token as one of the constants above.
   */
  private char token;

  private String id = "";

  /**
   * The current token in lower case, if it is an unquoted word long enough to be a keyword;
   * otherwise null. A quoted word is never a keyword.
   */
  private @Nullable String keyword;

  DotLexer(String text) {
    this.text = text;
    next();
  }

  /** Where the current token begins. */
  int start() {
    return start;
  }

  boolean isId() {
    return token == NAME || token == HTML;
  }

  boolean is(char wanted) {
    return token == wanted;
  }

  boolean isKeyword(String wanted) {
    return keyword != null && keyword.equals(wanted);
  }

  /** Passes over the symbol if it is next, and returns whether it was. */
  boolean take(char symbol) {
    return is(symbol) && next();
  }

  boolean takeKeyword(String wanted) {
    return isKeyword(wanted) && next();
  }

  void expect(char symbol) {
    if (!take(symbol)) {
      throw fault("\"" + symbol + "\"");
    }
  }

  String id() {
    if (!isId()) {
      throw fault("a name");
    }
    String taken = id;
    next();
    return taken;
  }

  IllegalArgumentException fault(String needed) {
    return new IllegalArgumentException(
        "Line "
            + Text.lineOf(text, is(END) ? at - 1 : start)
            + " of the DOT text "
            + (is(END) ? "ends" : "has " + Words.quote(isId() ? id : text.substring(start, at)))
            + " where "
            + needed
            + " is needed.");
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  /**
   * Moves on to the next token. It always returns true, so that it can be the last part of a
   * condition, as in {@link #take}.
   */
  private boolean next() {
    char c = skipBlanksAndComments();
    start = at;
    keyword = null;
    token = NAME;
    if (Text.isDigit(c) || ((c == '-' || c == '.') && continuesNumeral(peek(1)))) {
      id = numeral();
    } else if (isLetter(c)) {
      do {
        c = peek(1);
        at++;
      } while (isLetter(c) || Text.isDigit(c));
      id = text.substring(start, at);
      keyword = at - start < SHORTEST_KEYWORD ? null : Text.fold(id);
    } else if (c == '"') {
      id = quoted();
    } else if (c == '<') {
      for (int depth = 0; at < text.length() && (depth > 0 || at == start); at++) {
        depth += peek(0) == '<' ? 1 : peek(0) == '>' ? -1 : 0;
      }
      token = HTML;
      id = text.substring(start + 1, Math.max(start + 1, at - 1));
    } else if (at >= text.length()) {
      token = END;
    } else {
      token = c != '-' ? c : peek(1) == '>' ? ARROW : peek(1) == '-' ? LINE : c;
      at += token == c ? 1 : 2;
    }
    return true;
  }

  private String numeral() {
    do {
      at++;
    } while (continuesNumeral(peek(0)));
    return text.substring(start, at);
  }

  private static boolean continuesNumeral(char c) {
    return Text.isDigit(c) || c == '.';
  }

  private static boolean isLetter(char c) {
    return Text.isLetter(c) || c == '_' || (c >= 0x80 && !Text.isSpace(c));
  }

  /**
   * Reads a quoted string, or several that are joined by "+". Backslashes are kept, except for one
   * that escapes a quotation mark or a line end.
   */
  private String quoted() {
    StringBuilder value = new StringBuilder();
    while (peek(0) == '"') {
      for (at++; at < text.length() && peek(0) != '"'; at++) {
        boolean escaped = peek(0) == '\\' && (peek(1) == '"' || peek(1) == '\n' || peek(1) == '\\');
        at += escaped ? 1 : 0;
        if (!escaped || peek(0) == '"') {
          value.append(peek(0));
        } else if (peek(0) == '\\') {
          value.append("\\\\");
        }
      }
      at++;
      if (skipBlanksAndComments() != '+') {
        break;
      }
      at++;
      skipBlanksAndComments();
    }
    return value.toString();
  }

  /**
   * Skips blanks and comments, and returns the character that follows them, or NUL at the end of
   * the text.
   */
  private char skipBlanksAndComments() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Text.isSpace(c)) {
        at++;
      } else if (c == '#' || (c == '/' && peek(1) == '/')) {
        at = DelimitedText.lineEnd(text, at);
      } else if (c == '/' && peek(1) == '*') {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else {
        return c;
      }
    }
    return '\0';
  }
}

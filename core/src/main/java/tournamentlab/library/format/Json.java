package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** JSON as maps, lists, strings, whole numbers, booleans and nulls. */
public final class Json {
  private static final int DEEPEST = 20;

  private final String text;
  private final IntList digits = new IntList();
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** Whether the text opens as a JSON object does, unlike Mathematica's braces. */
  public static boolean isObject(String text) {
    String head = Text.trim(text.substring(0, Math.min(text.length(), 200)));
    return head.startsWith("{")
        && Text.trim(head.substring(1)).startsWith("\"")
        && head.contains(":");
  }

  public static Map<String, Object> parseObject(String text) {
    Limits.checkFileSize(text.length());
    Json json = new Json(text);
    json.expect('{');
    Map<String, Object> object = json.members(0);
    if (json.peek() != 0) {
      throw json.fault();
    }
    return object;
  }

  private char peek() {
    while (at < text.length() && Text.isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char wanted) {
    if (!take(wanted)) {
      throw fault();
    }
  }

  private IllegalArgumentException fault() {
    return new IllegalArgumentException(
        "The JSON is damaged or cut short at line " + Text.lineOf(text, at) + ".");
  }

  private Map<String, Object> members(int depth) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (boolean more = peek() != '}'; more; more = take(',')) {
      expect('"');
      String key = string();
      expect(':');
      object.put(key, value(depth + 1));
    }
    expect('}');
    return object;
  }

  private @Nullable Object value(int depth) {
    if (depth > DEEPEST) {
      throw fault();
    }
    char first = peek();
    at += first == '{' || first == '"' || first == '[' ? 1 : 0;
    if (first == '{') {
      return members(depth);
    }
    if (first == '"') {
      return string();
    }
    if (first == '[') {
      return items(depth);
    }
    int start = at;
    while (at < text.length() && !endsLiteral(text.charAt(at))) {
      at++;
    }

    String literal = text.substring(start, at);
    return switch (literal) {
      case "null" -> null;
      case "true" -> true;
      case "false" -> false;
      default -> number(literal);
    };
  }

  private List<?> items(int depth) {
    // A list of single digits, as each row of a matrix is, is kept without boxing them.
    int start = at;
    digits.truncate(0);
    boolean more = true;
    while (more) {
      more = takeDigit(',');
    }
    if (takeDigit(']')) {
      return Ints.asList(digits.toArray());
    }
    at = start;
    List<Object> items = new ArrayList<>();
    for (more = peek() != ']'; more; more = take(',')) {
      items.add(value(depth + 1));
    }
    expect(']');
    return items;
  }

  /** Passes over one digit and the given character, if they are next, and keeps the digit. */
  private boolean takeDigit(char after) {
    char digit = peek();
    int start = at++;
    if (Text.isDigit(digit) && take(after)) {
      digits.add(digit - '0');
      return true;
    }
    at = start;
    return false;
  }

  /** Nothing that we read has a use for fractions, so they stay text and are refused by name. */
  private Object number(String literal) {
    double number = Text.number(literal);
    if (Double.isNaN(number)) {
      throw fault();
    }
    return number == (int) number ? (Object) (int) number : literal;
  }

  private static boolean endsLiteral(char c) {
    return c == ',' || c == ']' || c == '}' || Text.isSpace(c);
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '"') {
      char c = text.charAt(at++);
      if (c == '\\' && at < text.length()) {
        c = text.charAt(at++);
        if (c == 'u') {
          int code = Text.hex(text, at, 4);
          if (code < 0) {
            throw fault();
          }
          c = (char) code;
          at += 4;
        } else if ("bfnrt".indexOf(c) >= 0) {
          c = "\b\f\n\r\t".charAt("bfnrt".indexOf(c));
        }
      }
      string.append(c);
    }
    if (at++ >= text.length()) {
      throw fault();
    }
    return string.toString();
  }

  /** The text of an object, with a line for each member and for each row of a list of lists. */
  public static String write(Map<String, Object> object) {
    StringBuilder json = new StringBuilder();
    write(json, object, 0);
    return json.append('\n').toString();
  }

  private static void write(StringBuilder json, @Nullable Object value, int depth) {
    if (value instanceof Map<?, ?> object) {
      String separator = depth == 0 ? "{\n  " : "{";
      for (Map.Entry<?, ?> member : object.entrySet()) {
        write(json.append(separator), member.getKey(), depth + 1);
        write(json.append(": "), member.getValue(), depth + 1);
        separator = depth == 0 ? ",\n  " : ", ";
      }
      json.append(depth == 0 ? "\n}" : "}");
    } else if (value instanceof List<?> items) {
      boolean rows = depth == 1 && !items.isEmpty() && !(items.get(0) instanceof Integer);
      json.append(rows ? "[\n    " : "[");
      for (int i = 0; i < items.size(); i++) {
        write(json.append(i == 0 ? "" : rows ? ",\n    " : ","), items.get(i), depth + 1);
      }
      json.append(rows ? "\n  ]" : "]");
    } else if (value instanceof String string) {
      json.append('"')
          .append(Text.escape(string, "\"\\\n\t<", "\\\"", "\\\\", "\\n", "\\t", "\\u003c"))
          .append('"');
    } else if (value instanceof Boolean flag) {
      json.append(flag ? "true" : "false");
    } else if (value instanceof Integer number) {
      json.append(number.intValue());
    } else if (value == null) {
      json.append("null");
    } else {
      throw new IllegalStateException("JSON has no form for " + value);
    }
  }

  /** The value as a list. Throws, naming the member, if it is none. */
  public static List<?> list(@Nullable Object value, String member) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw new IllegalArgumentException("The member \"" + member + "\" must be a list.");
  }

  /**
   * The value as text, which a whole number or a boolean may stand for. Throws, naming the member,
   * otherwise.
   */
  public static String text(@Nullable Object value, String member) {
    if (value instanceof Integer number) {
      return Integer.toString(number);
    }
    if (value instanceof Boolean flag) {
      return flag ? "true" : "false";
    }
    if (value instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException(
        "The member \"" + member + "\" must hold text or whole numbers.");
  }

  /** As {@link #text}, for an item of a list, where null stands for an empty cell or name. */
  public static String item(@Nullable Object value, String member) {
    return value == null ? "" : text(value, member);
  }

  /** The value as a boolean, which its name may stand for. Throws, naming the member, otherwise. */
  public static boolean flag(@Nullable Object value, String member) {
    String text = text(value, member);
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(
          "The member \"" + member + "\" must be true or false, not " + Words.quote(text) + ".");
    }
    return text.equals("true");
  }

  /** The value as a whole number. Throws, naming the member, if it is none. */
  public static int whole(@Nullable Object value, String member) {
    double number = Text.number(text(value, member));
    if (number != (int) number) {
      throw new IllegalArgumentException(
          "The "
              + member
              + " must be a whole number, not "
              + Words.quote(text(value, member))
              + ".");
    }
    return (int) number;
  }
}

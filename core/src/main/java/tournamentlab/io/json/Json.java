package tournamentlab.io.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** JSON as maps, lists, strings, whole numbers, booleans and nulls. */
public final class Json {
  private static final int DEEPEST = 20;

  /**
   * An object or a list that is being filled. An object has {@code members} and a list has {@code
   * items}; the other field is null.
   */
  private record Open(@Nullable Map<String, Object> members, @Nullable List<Object> items) {}

  private final String text;

  /** The objects and lists that have been opened and not yet closed, innermost first. */
  private final Deque<Open> open = new ArrayDeque<>();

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
    return parsing(text).finish();
  }

  /** Does what {@link #parseObject} does, as a job that can be run a little at a time. */
  public static Job<Map<String, Object>> parsing(String text) {
    Limits.checkFileSize(text.length());
    Json json = new Json(text);
    json.expect('{');
    Map<String, Object> object = new LinkedHashMap<>();
    json.open.push(new Open(object, null));
    return Job.scan(text.length() + 1, 1, unused -> json.step(), () -> object);
  }

  /**
   * Reads the next member or item, or a closing bracket, and returns the place that it has reached.
   * Once the whole object has been read, it returns a place beyond the end of the text, which ends
   * the job.
   */
  private int step() {
    Open inner = open.peek();
    if (inner == null) {
      if (peek() != 0) {
        throw fault();
      }
      return text.length() + 1;
    }
    Map<String, Object> members = inner.members();
    List<Object> items = inner.items();
    if (take(members != null ? '}' : ']')) {
      open.pop();
    } else if (members != null) {
      if (!members.isEmpty()) {
        expect(',');
      }
      expect('"');
      String key = string();
      expect(':');
      members.put(key, value());
    } else if (items != null) {
      if (!items.isEmpty()) {
        expect(',');
      }
      items.add(value());
    }
    return at;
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

  /** The next value. An object or a list is still empty, and is filled by the steps that follow. */
  private @Nullable Object value() {
    if (open.size() > DEEPEST) {
      throw fault();
    }
    char first = peek();
    if (first == '{' || first == '[' || first == '"') {
      at++;
      if (first == '"') {
        return string();
      }
      List<Integer> digits = first == '[' ? digits() : null;
      if (digits != null) {
        return digits;
      }
      Open opened =
          first == '{' ? new Open(new LinkedHashMap<>(), null) : new Open(null, new ArrayList<>());
      open.push(opened);
      return first == '{' ? opened.members() : opened.items();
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

  /**
   * Reads the rest of a list that holds only single digits, such as [0,1,1]. If the list holds
   * anything else, reads nothing and returns null. The rows of a large matrix hold four million
   * such digits, and reading them with one step each takes three times as long.
   */
  private @Nullable List<Integer> digits() {
    int start = at;
    IntList digits = new IntList();
    while (Text.isDigit(peek())) {
      digits.add(text.charAt(at++) - '0');
      if (take(']')) {
        return Ints.asList(digits.toArray());
      }
      if (!take(',')) {
        break;
      }
    }
    at = start;
    return null;
  }

  /**
   * A whole number as an Integer. Any other number, such as 0.5, is kept as text, so that code
   * which needs a whole number can refuse it with a message that names the member.
   */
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
      json.append('{');
      String separator = depth == 0 ? "\n  " : "";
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
   * The value as text. A whole number or a boolean is accepted too, and written out. For any other
   * value this throws, naming the member.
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

  /**
   * The value as a boolean. The strings "true" and "false" are accepted too. For any other value
   * this throws, naming the member.
   */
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

package tournamentlab.support;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** String operations without regular expressions, which are large and slow under TeaVM. */
public final class Text {
  /**
   * The first combining accent in Unicode. Text whose characters all come before it is already in
   * composed form.
   */
  private static final char FIRST_ACCENT = '\u0300';

  private Text() {}

  /** Any kind of blank: control characters, no-break and zero-width spaces, a byte-order mark. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || (c >= 0x85
            && (c == 0x85
                || c == 0xA0
                || (c >= 0x2000 && c <= 0x200B)
                || c == 0x2028
                || c == 0x2029
                || c == 0x202F
                || c == 0x3000
                || c == 0xFEFF));
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** An ASCII letter. */
  public static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /**
   * Trimmed, with accents composed, and with each run of blanks inside as one space, so that
   * equal-looking names are equal.
   */
  public static String tidy(String text) {
    String trimmed = trim(text);
    for (int i = 0; i < trimmed.length(); i++) {
      if (trimmed.charAt(i) >= FIRST_ACCENT) {
        trimmed = composed(trimmed);
        break;
      }
    }
    for (int i = 1; i < trimmed.length(); i++) {
      if (isSpace(trimmed.charAt(i))
          && (trimmed.charAt(i) != ' ' || isSpace(trimmed.charAt(i - 1)))) {
        StringBuilder tidied = new StringBuilder();
        for (int at = 0; at < trimmed.length(); at++) {
          if (!isSpace(trimmed.charAt(at)) || !isSpace(trimmed.charAt(at - 1))) {
            tidied.append(isSpace(trimmed.charAt(at)) ? ' ' : trimmed.charAt(at));
          }
        }
        return tidied.toString();
      }
    }
    return trimmed;
  }

  /** Unicode's form NFC. TeaVM has no Normalizer, so the build sends this call to JavaScript's. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Unicode's form NFD, in which accents follow their letters. It too is sent to JavaScript's. */
  public static String decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  /** The pieces between blanks. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int at = 0, start = 0; at <= text.length(); at++) {
      if (at == text.length() || isSpace(text.charAt(at))) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  /** The line, counted from 1, that a place is on. */
  public static int lineOf(String text, int place) {
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < place; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return line;
  }

  /** The first place that has one of these characters; the text's length if there is none. */
  public static int indexOfAny(String text, String characters) {
    int first = text.length();
    for (int i = 0; i < characters.length(); i++) {
      int at = text.indexOf(characters.charAt(i));
      first = at < 0 ? first : Math.min(first, at);
    }
    return first;
  }

  /** Whether the text is not empty and has only these characters. */
  public static boolean madeOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  public static boolean isDigits(String text) {
    return madeOf(text, "0123456789");
  }

  /** The pieces between separators, empty ones too. */
  public static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (int to = text.indexOf(separator); to >= 0; to = text.indexOf(separator, from)) {
      pieces.add(text.substring(from, to));
      from = to + 1;
    }
    pieces.add(text.substring(from));
    return pieces;
  }

  /** In lower case, with full-width forms, blanks and the kinds of minus turned into ASCII. */
  public static String fold(String text) {
    int plain = 0;
    while (plain < text.length()
        && text.charAt(plain) < 0x80
        && (text.charAt(plain) < 'A' || text.charAt(plain) > 'Z')) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      char c = folded[i] >= 0xFF01 && folded[i] <= 0xFF5E ? (char) (folded[i] - 0xFEE0) : folded[i];
      if (c == '−' || (c >= 0x2010 && c <= 0x2015)) {
        c = '-';
      } else if (c >= 'A' && c <= 'Z') {
        c = Character.toLowerCase(c);
      } else if (c > ' ' && isSpace(c)) {
        c = ' ';
      }
      folded[i] = c;
    }
    return new String(folded);
  }

  /** The text with each character of {@code special} replaced by its entry in {@code escapes}. */
  public static String escape(String text, String special, String... escapes) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int at = special.indexOf(c);
      if (at >= 0) {
        escaped.append(escapes[at]);
      } else {
        // No format that we write has a use for control characters, and XML forbids most.
        escaped.append(c < ' ' || c == 0x85 || c == 0x2028 || c >= 0xFFFE ? ' ' : c);
      }
    }
    return escaped.toString();
  }

  public static String escapeXml(String text) {
    return escape(text, "&<>\"", "&amp;", "&lt;", "&gt;", "&quot;");
  }

  /** The value of that many hexadecimal digits at a place; −1 if they are not there. */
  public static int hex(String text, int at, int digits) {
    int value = 0;
    for (int i = at; i < at + digits; i++) {
      int digit = i < text.length() ? "0123456789abcdefABCDEF".indexOf(text.charAt(i)) : -1;
      if (digit < 0) {
        return -1;
      }
      value = 16 * value + (digit < 16 ? digit : digit - 6);
    }
    return value;
  }

  /** The value of a decimal such as "-1", "1.", "0,5" or "1.0e+00"; NaN for anything else. */
  public static double number(String text) {
    int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    double value = 0;
    double scale = 0;
    int zeros = 0;
    boolean digits = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isDigit(c)) {
        digits = true;
        // Decimal zeros count only once another digit follows them. A long run at the end, as in
        // "1.000000000000000000e+00", would make the division below inexact.
        zeros += scale > 0 && c == '0' ? 1 : 0;
        if (scale == 0 || c != '0') {
          double shift = zeros == 0 ? 10 : Math.pow(10, zeros + 1);
          value = shift * value + (c - '0');
          scale *= shift;
          zeros = 0;
        }
      } else if ((c == '.' || c == ',') && scale == 0) {
        scale = 1;
      } else {
        break;
      }
    }
    value /= Math.max(1, scale);
    if (at < text.length()) {
      String power = text.substring(at + 1);
      boolean signed = power.startsWith("-") || power.startsWith("+");
      if (Character.toLowerCase(text.charAt(at)) != 'e'
          || power.length() > 4
          || !isDigits(power.substring(signed ? 1 : 0))) {
        return Double.NaN;
      }
      double exponent = number(power);
      value = exponent < 0 ? value / Math.pow(10, -exponent) : value * Math.pow(10, exponent);
    }
    return !digits ? Double.NaN : text.startsWith("-") ? -value : value;
  }
}

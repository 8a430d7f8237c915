package tournamentlab.web.bridge;

import org.teavm.jso.JSBody;

/**
 * The JavaScript-backed string methods to which {@link StringIntrinsics} redirects calls. Each
 * public method takes the receiver as its first parameter. It keeps the whole contract of the JDK's
 * method of the same name, even where JavaScript's own method behaves differently.
 * BundledStringsTest compares these methods with the JDK's.
 */
public final class NativeStrings {
  private NativeStrings() {}

  public static String append(String text, Object more) {
    return join(text, String.valueOf(more));
  }

  public static String append(String text, int more) {
    return joinNumber(text, more);
  }

  public static String append(String text, char more) {
    return join(text, ofCodePoint(more));
  }

  public static StringBuilder append(StringBuilder text, int more) {
    return text.append(toString(more));
  }

  /** Stands in for {@code Integer.toString}. */
  public static String toString(int number) {
    return joinNumber("", number);
  }

  public static String repeat(String text, int times) {
    if (times < 0) {
      throw new IllegalArgumentException("count is negative: " + times);
    }
    return repeated(text, times);
  }

  public static boolean startsWith(String text, String wanted, int at) {
    // Java answers false for a position outside the text, whereas JavaScript would move the
    // position to the nearer end of the text.
    return at >= 0 && at <= text.length() && hasAt(text, wanted, at);
  }

  public static boolean startsWith(String text, String wanted) {
    return hasAt(text, wanted, 0);
  }

  public static boolean endsWith(String text, String wanted) {
    return startsWith(text, wanted, text.length() - wanted.length());
  }

  public static int indexOf(String text, String wanted, int from) {
    return find(text, wanted, from);
  }

  public static int indexOf(String text, String wanted) {
    return find(text, wanted, 0);
  }

  public static int indexOf(String text, int codePoint, int from) {
    return Character.isValidCodePoint(codePoint) ? find(text, ofCodePoint(codePoint), from) : -1;
  }

  public static int indexOf(String text, int codePoint) {
    return indexOf(text, codePoint, 0);
  }

  public static int lastIndexOf(String text, int codePoint, int from) {
    return from >= 0 && Character.isValidCodePoint(codePoint)
        ? findLast(text, ofCodePoint(codePoint), from)
        : -1;
  }

  public static int lastIndexOf(String text, int codePoint) {
    return lastIndexOf(text, codePoint, text.length());
  }

  public static boolean contains(String text, CharSequence wanted) {
    return find(text, wanted.toString(), 0) >= 0;
  }

  public static String replace(String text, CharSequence old, CharSequence fresh) {
    return replaceEach(text, old.toString(), fresh.toString());
  }

  public static String replace(String text, char old, char fresh) {
    return replaceEach(text, ofCodePoint(old), ofCodePoint(fresh));
  }

  /** Stands in for {@code Text.composed}. */
  @JSBody(params = "text", script = "return text.normalize('NFC');")
  public static native String composed(String text);

  /** Stands in for {@code Text.decomposed}. */
  @JSBody(params = "text", script = "return text.normalize('NFD');")
  public static native String decomposed(String text);

  @JSBody(
      params = {"text", "more"},
      script = "return text + more;")
  private static native String join(String text, String more);

  @JSBody(
      params = {"text", "more"},
      script = "return text + more;")
  private static native String joinNumber(String text, int more);

  @JSBody(params = "codePoint", script = "return String.fromCodePoint(codePoint);")
  private static native String ofCodePoint(int codePoint);

  @JSBody(
      params = {"text", "times"},
      script = "return text.repeat(times);")
  private static native String repeated(String text, int times);

  @JSBody(
      params = {"text", "wanted", "at"},
      script = "return text.startsWith(wanted, at);")
  private static native boolean hasAt(String text, String wanted, int at);

  @JSBody(
      params = {"text", "wanted", "from"},
      script = "return text.indexOf(wanted, from);")
  private static native int find(String text, String wanted, int from);

  @JSBody(
      params = {"text", "wanted", "from"},
      script = "return text.lastIndexOf(wanted, from);")
  private static native int findLast(String text, String wanted, int from);

  /** JavaScript reads "$" in a replacement as a pattern, unless it is doubled. */
  @JSBody(
      params = {"text", "old", "fresh"},
      script = "return text.replaceAll(old, fresh.split('$').join('$$'));")
  private static native String replaceEach(String text, String old, String fresh);
}

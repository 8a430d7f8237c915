package tournamentlab.web.bridge;

import org.teavm.jso.JSBody;

/** What {@link StringIntrinsics} sends string operations to. Each takes the receiver first. */
public final class NativeStrings {
  private NativeStrings() {}

  @JSBody(
      params = {"text", "more"},
      script = "return text + more;")
  private static native String join(String text, String more);

  @JSBody(
      params = {"text", "more"},
      script = "return text + more;")
  private static native String joinNumber(String text, int more);

  @JSBody(
      params = {"text", "code"},
      script = "return text + String.fromCharCode(code);")
  private static native String joinCharacter(String text, int code);

  /** In Java, so that each call stays one call in the output instead of being written out. */
  public static String append(String text, Object more) {
    return join(text, String.valueOf(more));
  }

  public static String append(String text, int more) {
    return joinNumber(text, more);
  }

  public static String append(String text, char more) {
    return joinCharacter(text, more);
  }

  public static StringBuilder append(StringBuilder text, int more) {
    return text.append(toString(more));
  }

  /** Stands in for {@code Integer.toString}. */
  public static String toString(int number) {
    return joinNumber("", number);
  }

  /** Stands in for {@code Long.toString}. A long is a BigInt. */
  @JSBody(params = "number", script = "return '' + number;")
  public static native String toString(long number);

  @JSBody(
      params = {"text", "code", "from"},
      script = "return text.indexOf(String.fromCharCode(code), from);")
  private static native int findCharacter(String text, int code, int from);

  @JSBody(
      params = {"text", "wanted", "from"},
      script = "return text.indexOf(wanted, from);")
  private static native int find(String text, String wanted, int from);

  @JSBody(
      params = {"text", "old", "fresh"},
      script = "return text.split(old).join(fresh);")
  private static native String swap(String text, String old, String fresh);

  @JSBody(
      params = {"text", "wanted", "at"},
      script = "return at >= 0 && text.startsWith(wanted, at);")
  private static native boolean hasAt(String text, String wanted, int at);

  @JSBody(
      params = {"text", "code", "from"},
      script = "return from < 0 ? -1 : text.lastIndexOf(String.fromCharCode(code), from);")
  private static native int findLastCharacter(String text, int code, int from);

  @JSBody(
      params = {"text", "times"},
      script = "return text.repeat(times);")
  public static native String repeat(String text, int times);

  public static boolean startsWith(String text, String wanted, int at) {
    return hasAt(text, wanted, at);
  }

  public static boolean startsWith(String text, String wanted) {
    return startsWith(text, wanted, 0);
  }

  public static boolean endsWith(String text, String wanted) {
    return startsWith(text, wanted, text.length() - wanted.length());
  }

  public static int lastIndexOf(String text, int wanted, int from) {
    return findLastCharacter(text, wanted, from);
  }

  public static int lastIndexOf(String text, int wanted) {
    return lastIndexOf(text, wanted, text.length());
  }

  public static int indexOf(String text, String wanted, int from) {
    return find(text, wanted, from);
  }

  public static int indexOf(String text, String wanted) {
    return find(text, wanted, 0);
  }

  /** Only for characters in the basic plane, which is all that the project looks for. */
  public static int indexOf(String text, int wanted, int from) {
    return findCharacter(text, wanted, from);
  }

  public static int indexOf(String text, int wanted) {
    return findCharacter(text, wanted, 0);
  }

  public static boolean contains(String text, CharSequence wanted) {
    return find(text, (String) wanted, 0) >= 0;
  }

  public static String replace(String text, CharSequence old, CharSequence fresh) {
    return contains(text, old) ? swap(text, (String) old, (String) fresh) : text;
  }

  public static String replace(String text, char old, char fresh) {
    return replace(text, joinCharacter("", old), joinCharacter("", fresh));
  }

  @JSBody(params = "text", script = "return text.normalize('NFC');")
  public static native String composed(String text);
}

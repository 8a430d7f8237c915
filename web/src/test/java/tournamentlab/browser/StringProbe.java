package tournamentlab.browser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Calls all that the bundle sends to JavaScript's strings, with the arguments at the edges. */
public final class StringProbe {
  private static final String[] TEXTS = {"", "a", "$&", "aba", "a😀b😀", "\uF600", "\uD83D", "é$a"};
  private static final int[] CODE_POINTS = {
    -1, 0, 'a', 0xD83D, 0xDE00, 0xF600, 0x1F600, 0x10061, 0x110000
  };
  private static final int[] PLACES = {Integer.MIN_VALUE, -1, 0, 1, 2, 3, 4, 7, Integer.MAX_VALUE};

  private final List<String> lines = new ArrayList<>();

  private StringProbe() {}

  public static void main(String[] arguments) {
    results().forEach(System.out::println);
  }

  static List<String> results() {
    StringProbe probe = new StringProbe();
    for (String text : TEXTS) {
      probe.searchCharacters(text);
      for (String other : TEXTS) {
        probe.searchText(text, other);
      }
      probe.build(text);
    }
    return probe.lines;
  }

  private void searchCharacters(String text) {
    for (int codePoint : CODE_POINTS) {
      note("indexOf", text, codePoint, text.indexOf(codePoint), text.lastIndexOf(codePoint));
      note("replace", text, codePoint, text.replace((char) codePoint, '$'));
      for (int from : PLACES) {
        note(
            "indexOf",
            text,
            codePoint,
            from,
            text.indexOf(codePoint, from),
            text.lastIndexOf(codePoint, from));
      }
    }
  }

  private void searchText(String text, String other) {
    CharSequence builder = new StringBuilder(other).reverse().reverse();
    note(
        "contains", text, other, text.contains(other), text.contains(builder), text.indexOf(other));
    note("ends", text, other, text.startsWith(other), text.endsWith(other));
    note("replace", text, other, text.replace(builder, "$&$$"), text.replace("a", builder));
    for (int from : PLACES) {
      note("from", text, other, from, text.indexOf(other, from), text.startsWith(other, from));
    }
  }

  private void build(String text) {
    Object nothing = text.isEmpty() ? null : text;
    for (int number : PLACES) {
      note(
          "join",
          text + number + (char) number + nothing + (number > 0) + (long) number,
          Integer.toString(number));
    }
    StringBuilder reused = new StringBuilder();
    String early = reused.append("a").append(1).toString();
    note("builder", early, reused.append(text).append(-2).toString());
    for (int times = -1; times < 3; times++) {
      try {
        note("repeat", text, times, text.repeat(times));
      } catch (IllegalArgumentException negative) {
        note("repeat", text, times, "refused");
      }
    }
  }

  /** Characters go by their numbers, so that half a surrogate pair survives being printed. */
  private void note(String call, Object... values) {
    StringBuilder line = new StringBuilder(call);
    for (Object value : values) {
      line.append(' ');
      if (value instanceof String text) {
        line.append(Arrays.toString(text.chars().toArray()));
      } else {
        line.append(value);
      }
    }
    lines.add(line.toString());
  }
}

package tournamentlab.support;

import java.util.List;

/**
 * English for numbers and lists, without {@code String.format}, which is large and slow under
 * TeaVM.
 */
public final class Words {
  private static final String[] ORDINALS = {
    "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"
  };

  private Words() {}

  /** A whole number with thousands separators. */
  public static String number(double whole) {
    return whole < 0 ? "−" + number(-whole) : grouped(Long.toString((long) whole));
  }

  /** Decimal digits with thousands separators. */
  public static String grouped(String digits) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      if (i > 0 && (digits.length() - i) % 3 == 0) {
        text.append(',');
      }
      text.append(digits.charAt(i));
    }
    return text.toString();
  }

  /** A number rounded to at most the given places, without trailing zeros. */
  public static String decimal(double value, int places) {
    int scale = 1;
    for (int i = 0; i < places; i++) {
      scale *= 10;
    }
    // Adding a little over a half makes a tie always round up. Otherwise the last bit of a sine,
    // which may differ between machines, could decide which way a coordinate rounds.
    int scaled = (int) (Math.abs(value) * scale + 0.500001);
    int rest = scaled % scale;
    String text = (value < 0 && scaled > 0 ? "-" : "") + scaled / scale + (rest > 0 ? "." : "");
    while (rest > 0) {
      scale /= 10;
      text += rest / scale;
      rest %= scale;
    }
    return text;
  }

  /** "1 game", "3 games". */
  public static String count(double amount, String noun) {
    return number(amount) + " " + noun + (amount == 1 ? "" : "s");
  }

  /** "2 entries where 3 are needed". */
  public static String entries(int found, int needed) {
    return found
        + (found == 1 ? " entry" : " entries")
        + " where "
        + needed
        + (needed == 1 ? " is" : " are")
        + " needed";
  }

  /** "third", "21st". */
  public static String ordinal(int place) {
    if (place <= ORDINALS.length) {
      return ORDINALS[place - 1];
    }
    int last = place % 100 / 10 == 1 ? 0 : place % 10;
    return number(place) + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** The text with its first letter as a capital. */
  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** "a, b and c". */
  public static String list(List<String> items) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      text.append(i == 0 ? "" : i == items.size() - 1 ? " and " : ", ").append(items.get(i));
    }
    return text.toString();
  }

  public static String join(int[] numbers, String separator) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < numbers.length; i++) {
      text.append(i == 0 ? "" : separator).append(numbers[i]);
    }
    return text.toString();
  }

  /** The text in quotation marks, cut short so that a message stays readable. */
  public static String quote(String text) {
    return "\"" + shorten(text, 40) + "\"";
  }

  /** At most {@code most} characters, never ending in half of a surrogate pair. */
  public static String shorten(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isHighSurrogate(text.charAt(most - 2)) ? most - 2 : most - 1)
        + "…";
  }

  /** The message of an exception that this project threw. */
  public static String message(RuntimeException fault) {
    String message = fault.getMessage();
    return message == null ? "Something went wrong." : message;
  }
}

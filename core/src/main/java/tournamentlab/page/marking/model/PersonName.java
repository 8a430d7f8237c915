package tournamentlab.page.marking.model;

import java.util.List;
import java.util.Map;
import tournamentlab.support.Text;

/** Compares people's names as a teacher would, without regard to case, accents or punctuation. */
public final class PersonName {
  /**
   * Letters that Unicode does not split into a plain letter and an accent, and what each is read
   * as.
   */
  private static final Map<Character, String> PLAIN =
      Map.of(
          'ø', "o", 'ł', "l", 'đ', "d", 'ð', "d", 'ı', "i", 'ß', "ss", 'æ', "ae", 'œ', "oe", 'þ',
          "th");

  private static final String APOSTROPHES = "'’ʼ`´";
  private static final int WIDEST_NUMBER = 12;

  private PersonName() {}

  /**
   * The words of a name in plain small letters. Apostrophes go, since Moodle drops them from folder
   * names.
   */
  public static List<String> words(String name) {
    String letters = Text.decomposed(name);
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < letters.length(); at++) {
      char c = Character.toLowerCase(letters.charAt(at));
      boolean accent = c >= 0x300 && c <= 0x36F;
      if (!accent && APOSTROPHES.indexOf(c) < 0) {
        // Other scripts have signs that belong to a word without being letters.
        boolean inWord =
            Character.isLetterOrDigit(c) || (c >= 0x370 && (c < 0x2000 || c >= 0x3040));
        plain.append(inWord ? PLAIN.getOrDefault(c, String.valueOf(c)) : " ");
      }
    }
    return Text.words(plain.toString());
  }

  /** A text that is the same for "Zoë Ng" and "NG, Zoe". */
  public static String inAnyOrder(String name) {
    return String.join(" ", words(name).stream().sorted().toList());
  }

  /** The words with nothing between them, as Canvas writes a name in a file's name. */
  public static String runTogether(String name) {
    return String.join("", words(name));
  }

  /** Whether two names may be one person's: all the words of one are in the other. */
  public static boolean mayBeOne(String first, String second) {
    return isWithin(first, second) || isWithin(second, first);
  }

  private static boolean isWithin(String part, String whole) {
    List<String> parts = words(part);
    List<String> wholes = words(whole);
    return !parts.isEmpty()
        && (wholes.containsAll(parts)
            || (wholes.size() == 1
                && parts.size() > 1
                && parts.stream().allMatch(wholes.get(0)::contains)));
  }

  /** A text by which names sort as in a register: É with E, and "Group 2" before "Group 10". */
  public static String sortKey(String name) {
    return String.join(
        " ",
        words(name).stream()
            .map(
                word ->
                    Text.isDigits(word)
                        ? "0".repeat(Math.max(0, WIDEST_NUMBER - word.length())) + word
                        : word)
            .toList());
  }
}

package tournamentlab.io.write;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Names;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * What pdflatex needs to print some names, as comments for the head of a file. The names themselves
 * stay in UTF-8, so that they can be read and read back.
 */
public final class LatexNeeds {
  /**
   * The characters that LaTeX can print without any package, besides ASCII and most of the Latin
   * letters up to {@link #LAST_LATIN}.
   */
  private static final String KNOWN = "ȘșȚț–—‘’“”…€";

  private static final String IN_T1 = "«»ÐðÞþĄąĘęĮįŲųĐđŊŋ‚„‹›";
  private static final String UNKNOWN_LATIN = "ĦħĸĿŀŉŦŧſ";
  private static final char LAST_LATIN = 'ž';

  private static final String GREEK = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> GREEK_COMMANDS =
      Text.words(
          "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega");

  /**
   * Greek letters that have no LaTeX command, because they look like Latin letters. {@link
   * #LATIN_LOOKS} has the Latin letter for each.
   */
  private static final String LOOK_LATIN = "οΑΒΕΖΗΙΚΜΝΟΡΤΧ";

  private static final String LATIN_LOOKS = "oABEZHIKMNOPTX";

  /**
   * Combining marks. {@link #ACCENTS} has the maths accent for each; maths accents are used
   * because, unlike text accents, they can be stacked.
   */
  private static final String COMBINING = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c";

  private static final List<String> ACCENTS =
      Text.words("grave acute hat tilde bar breve dot ddot check");
  private static final String DOT_BELOW = "\u0323";

  private LatexNeeds() {}

  /** The comment lines; none if the names need nothing. */
  public static String of(Names names) {
    List<String> list = names.list();
    String text = list == null ? "" : String.join("", list);
    Set<String> preamble = new LinkedHashSet<>();
    Set<String> beyond = new LinkedHashSet<>();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      char c = text.charAt(at);
      if (IN_T1.indexOf(c) >= 0) {
        preamble.add("\\usepackage[T1]{fontenc}");
      } else if (!isKnown(c)) {
        String stand = standIn(c);
        if (stand == null) {
          beyond.add(text.substring(at, at + Character.charCount(text.codePointAt(at))));
        } else {
          String code = Integer.toHexString(0x10000 + c).substring(1).toUpperCase(Locale.ROOT);
          preamble.add("\\DeclareUnicodeCharacter{" + code + "}{" + stand + "}");
        }
      }
    }
    if (!beyond.isEmpty()) {
      return "% Needs LuaLaTeX or XeLaTeX, with \\usepackage{fontspec} and a font that has "
          + Text.escape(Words.shorten(String.join("", beyond), 20), "")
          + "\n";
    }
    return preamble.isEmpty()
        ? ""
        : preamble.stream()
            .collect(
                Collectors.joining(
                    "\n% ", "% With pdflatex, the names need this in the preamble:\n% ", "\n"));
  }

  private static boolean isKnown(char c) {
    return c <= LAST_LATIN
        ? UNKNOWN_LATIN.indexOf(c) < 0 && IN_T1.indexOf(c) < 0
        : KNOWN.indexOf(c) >= 0;
  }

  /** Commands that print a character which LaTeX does not know; null if we have none. */
  private static @Nullable String standIn(char c) {
    if (GREEK.indexOf(c) >= 0) {
      return "\\ensuremath{\\" + GREEK_COMMANDS.get(GREEK.indexOf(c)) + "}";
    }
    if (LOOK_LATIN.indexOf(c) >= 0) {
      return String.valueOf(LATIN_LOOKS.charAt(LOOK_LATIN.indexOf(c)));
    }
    // TeaVM cannot decompose an accented letter into a base letter and a combining mark, but it can
    // compose them. So try each base letter with each combining mark until the wanted letter comes
    // out.
    String wanted = String.valueOf(c);
    for (char base = 'A'; base <= LAST_LATIN && c < 0x2000; base++) {
      if (!isKnown(base) || !Character.isLetter(base)) {
        continue;
      }
      if (Text.composed(base + DOT_BELOW).equals(wanted)) {
        return "\\d{" + base + "}";
      }
      for (int accent = 0; accent < COMBINING.length(); accent++) {
        if (Text.composed("" + base + COMBINING.charAt(accent)).equals(wanted)) {
          return "\\ensuremath{\\" + ACCENTS.get(accent) + "{\\mbox{" + base + "}}}";
        }
      }
    }
    return null;
  }
}

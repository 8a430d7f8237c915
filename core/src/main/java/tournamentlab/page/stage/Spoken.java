package tournamentlab.page.stage;

import tournamentlab.support.Text;

/** The page's sentences as they are best heard. */
public final class Spoken {
  private Spoken() {}

  /** The text with arrows as words, without ticks and crosses, and closed by a stop. */
  public static String of(String shown) {
    String text =
        Text.trim(shown.replace("✓", "").replace("✗", "").replace(" → ", "→").replace("→", " to "));
    return text.isEmpty() || ".?!:".indexOf(text.charAt(text.length() - 1)) >= 0
        ? text
        : text + ".";
  }
}

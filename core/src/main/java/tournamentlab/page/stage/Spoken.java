package tournamentlab.page.stage;

import tournamentlab.support.Text;

/** Adapts the page's sentences for a screen reader. */
public final class Spoken {
  private Spoken() {}

  /**
   * The text with each arrow replaced by "to", without ticks and crosses, and with a full stop
   * added if it has no closing punctuation. For example, "✓ 1→2" becomes "1 to 2."
   */
  public static String of(String shown) {
    String text =
        Text.trim(shown.replace("✓", "").replace("✗", "").replace(" → ", "→").replace("→", " to "));
    return text.isEmpty() || ".?!:".indexOf(text.charAt(text.length() - 1)) >= 0
        ? text
        : text + ".";
  }
}

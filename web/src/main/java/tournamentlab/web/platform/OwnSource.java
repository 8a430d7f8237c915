package tournamentlab.web.platform;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives the source text of the lab's whole script, which a homework file needs to hold. The
 * bundle's wrapper supplies a function that puts the text together again from its parts.
 */
public final class OwnSource {
  private static Values.@Nullable Maker maker;

  private OwnSource() {}

  public static void use(Values.Maker given) {
    maker = given;
  }

  /** The script's text, escaped so that it can be written inside a script element. */
  public static String text() {
    return Values.text(Objects.requireNonNull(maker).make());
  }
}

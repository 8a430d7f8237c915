package tournamentlab.web.platform;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lab's whole script, which the bundle's wrapper can put together again from its parts. */
public final class OwnSource {
  private static Values.@Nullable Maker maker;

  private OwnSource() {}

  public static void use(Values.Maker given) {
    maker = given;
  }

  /** The script, safe to stand in a script element. */
  public static String text() {
    return Values.text(Objects.requireNonNull(maker).make());
  }
}

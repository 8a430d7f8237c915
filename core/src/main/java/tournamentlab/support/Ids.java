package tournamentlab.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts between enum constants and the ids that links, files, attributes and scripts use for
 * them: SVG_MATRIX is "svg-matrix". Renaming a constant would change its id, and the tests of
 * released links and calls would then fail.
 */
public final class Ids {
  private Ids() {}

  public static String of(Enum<?> constant) {
    return Text.fold(constant.name()).replace('_', '-');
  }

  /** As {@link #of}, unless the constant is a {@link Choice} with an id of its own. */
  public static String written(Enum<?> constant) {
    return constant instanceof Choice choice ? choice.id() : of(constant);
  }

  /** The constant with this id, or null. */
  public static <E extends Enum<E>> @Nullable E find(E[] constants, String id) {
    for (E constant : constants) {
      if (written(constant).equals(id)) {
        return constant;
      }
    }
    return null;
  }

  /** The constant with this id. Throws, listing the choices, if there is none. */
  public static <E extends Enum<E>> E parse(E[] constants, String id, String noun) {
    E found = find(constants, id);
    if (found == null) {
      throw new IllegalArgumentException(
          "Unknown "
              + noun
              + " "
              + Words.quote(id)
              + ". The choices are "
              + Words.list(List.of(constants).stream().map(Ids::written).toList())
              + ".");
    }
    return found;
  }
}

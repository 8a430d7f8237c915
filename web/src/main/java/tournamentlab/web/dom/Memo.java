package tournamentlab.web.dom;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out again only when one of its keys changes. */
public final class Memo<T> {
  private @Nullable Object[] keys = new Object[0];
  private @Nullable T value;

  public T get(Supplier<T> work, @Nullable Object... newKeys) {
    if (value == null || !same(keys, newKeys)) {
      value = work.get();
      keys = newKeys;
    }
    return value;
  }

  /** Whether two lists of keys are equal. Arrays among them count as equal only to themselves. */
  public static boolean same(@Nullable Object[] first, @Nullable Object[] second) {
    return Arrays.equals(first, second);
  }
}

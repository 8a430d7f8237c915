package tournamentlab.support;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out again only when one of its keys changes. */
public final class Memo<T> {
  private @Nullable Object[] keys = new Object[0];
  private @Nullable T value;

  /** The value for these keys. An array among them is equal only to itself. */
  public T get(Supplier<T> work, @Nullable Object... newKeys) {
    if (value == null || !Arrays.equals(keys, newKeys)) {
      value = work.get();
      keys = newKeys;
    }
    return value;
  }
}

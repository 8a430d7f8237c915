package tournamentlab.support;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out again only when one of its keys changes. */
public final class Memo<T> {
  private @Nullable Object[] keys = new Object[0];
  private @Nullable T value;

  /**
   * The value for these keys, which is worked out again only if they differ from the last call's. A
   * key that is an array is compared by identity, not by its contents.
   */
  public T get(Supplier<T> work, @Nullable Object... newKeys) {
    if (value == null || !Arrays.equals(keys, newKeys)) {
      value = work.get();
      keys = newKeys;
    }
    return value;
  }
}

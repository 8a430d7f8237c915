package tournamentlab.support;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A list that can never change, and whose items are made as they are asked for. A path may have
 * half a million moves and a verdict a million scores, which stay packed in an array this way. For
 * anything else, use the JDK's lists.
 */
public abstract class FixedList<T> extends AbstractList<T> implements RandomAccess {
  protected FixedList() {}

  /** As {@code List.copyOf}, except that a list which is fixed already is not unpacked. */
  public static <T> List<T> of(List<T> items) {
    if (items instanceof FixedList) {
      return items;
    }
    if (items instanceof CopyOnWriteList<T> lent && lent.untouched()) {
      return lent.source();
    }
    return Collections.unmodifiableList(new ArrayList<>(items));
  }

  public static <T> @Nullable List<T> ofNullable(@Nullable List<T> items) {
    return items == null ? null : of(items);
  }

  /** As {@link #of}, for the inner lists too. */
  public static <T> List<List<T>> ofLists(List<List<T>> lists) {
    return lists.stream().map(FixedList::of).toList();
  }

  /** The items, and one more at the end. */
  public static <T> List<T> plus(List<T> items, T last) {
    List<T> longer = new ArrayList<>(items);
    longer.add(last);
    return Collections.unmodifiableList(longer);
  }

  /** Items that are made only when asked for. The function must always give equal ones. */
  public static <T> List<T> computed(int size, IntFunction<T> item) {
    return new FixedList<>() {
      @Override
      public T get(int index) {
        if (index < 0 || index >= size) {
          throw new IndexOutOfBoundsException("No item " + index + " in a list of " + size + ".");
        }
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}

package tournamentlab.library.support;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A list that can never change, so that a result may keep it without making a copy. */
public abstract class FixedList<T> extends AbstractList<T> implements RandomAccess {
  protected FixedList() {}

  /** The items as they are now. */
  public static <T> List<T> of(List<T> items) {
    if (items instanceof FixedList) {
      return items;
    }
    if (items instanceof CopyOnWriteList<T> lent && lent.untouched()) {
      return lent.source();
    }
    List<T> copy = new ArrayList<>(items);
    return computed(copy.size(), copy::get);
  }

  public static <T> @Nullable List<T> ofNullable(@Nullable List<T> items) {
    return items == null ? null : of(items);
  }

  /** As {@link #of}, for the inner lists too. */
  public static <T> List<List<T>> ofLists(List<List<T>> lists) {
    return map(lists, FixedList::of);
  }

  /** What a function makes of each item. */
  public static <S, T> List<T> map(List<S> items, Function<S, T> convert) {
    List<T> converted = new ArrayList<>();
    for (S item : items) {
      converted.add(convert.apply(item));
    }
    return computed(converted.size(), converted::get);
  }

  /** The items that pass a test. */
  public static <T> List<T> filter(List<T> items, Predicate<T> keep) {
    // Not removeIf, which takes quadratic time under TeaVM.
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      if (keep.test(item)) {
        kept.add(item);
      }
    }
    return computed(kept.size(), kept::get);
  }

  /** The items from one place up to another, as they are now. */
  public static <T> List<T> slice(List<T> items, int from, int to) {
    List<T> copy = new ArrayList<>();
    for (int at = from; at < to; at++) {
      copy.add(items.get(at));
    }
    return computed(copy.size(), copy::get);
  }

  /** The items, and one more at the end. */
  public static <T> List<T> plus(List<T> items, T last) {
    List<T> longer = new ArrayList<>(items);
    longer.add(last);
    return computed(longer.size(), longer::get);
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

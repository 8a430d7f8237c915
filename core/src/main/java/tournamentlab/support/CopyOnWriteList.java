package tournamentlab.support;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/**
 * A list that a result hands to its caller as the caller's own copy. It can be sorted or changed
 * like any other list, but the items are really copied only at the first change. So a loop can
 * afford to ask a path of half a million moves for its list again and again.
 */
public final class CopyOnWriteList<T> extends AbstractList<T> implements RandomAccess {
  private List<T> items;
  private boolean copied;

  private CopyOnWriteList(List<T> source) {
    items = source;
  }

  /** A copy of a list that will not change. */
  public static <T> List<T> of(List<T> source) {
    return new CopyOnWriteList<>(source);
  }

  boolean untouched() {
    return !copied;
  }

  List<T> source() {
    return items;
  }

  private List<T> own() {
    if (!copied) {
      items = new ArrayList<>(items);
      copied = true;
    }
    return items;
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public T set(int index, T item) {
    return own().set(index, item);
  }

  @Override
  public void add(int index, T item) {
    modCount++;
    own().add(index, item);
  }

  @Override
  public T remove(int index) {
    modCount++;
    return own().remove(index);
  }

  @Override
  protected void removeRange(int from, int to) {
    modCount++;
    own().subList(from, to).clear();
  }
}

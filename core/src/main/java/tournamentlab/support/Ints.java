package tournamentlab.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Operations on {@code int} arrays. */
public final class Ints {
  private static final int DIGIT_BITS = 11;

  private Ints() {}

  /** 0, 1, …, length − 1. */
  public static int[] range(int length) {
    int[] range = new int[length];
    for (int i = 0; i < length; i++) {
      range[i] = i;
    }
    return range;
  }

  /** The sum, as a double: exact for a million scores, and far faster than a long under TeaVM. */
  public static double sum(int[] values) {
    double sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }

  public static int indexOf(int[] values, int wanted) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == wanted) {
        return i;
      }
    }
    return -1;
  }

  public static boolean contains(int[] values, int wanted) {
    return indexOf(values, wanted) >= 0;
  }

  public static boolean containsAll(int[] values, int[] wanted) {
    for (int value : wanted) {
      if (!contains(values, value)) {
        return false;
      }
    }
    return true;
  }

  public static int[] filter(int[] values, IntPredicate keep) {
    int[] kept = new int[values.length];
    int size = 0;
    for (int value : values) {
      if (keep.test(value)) {
        kept[size++] = value;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  public static int[] map(int[] values, IntUnaryOperator change) {
    int[] changed = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      changed[i] = change.applyAsInt(values[i]);
    }
    return changed;
  }

  public static int[] concat(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  public static int[] reversed(int[] values) {
    return map(range(values.length), i -> values[values.length - 1 - i]);
  }

  /** The values with {@code value} taken out if it is there, and put in if it is not. */
  public static int[] toggle(int[] values, int value) {
    return contains(values, value) ? filter(values, v -> v != value) : concat(values, value);
  }

  /**
   * The values without repeats, in the order in which they first appear. It takes quadratic time,
   * so it is meant for short arrays, such as the players of a move.
   */
  public static int[] distinct(int[] values) {
    return map(
        filter(range(values.length), at -> indexOf(values, values[at]) == at), at -> values[at]);
  }

  public static int[] sorted(int[] values) {
    return radixSort(values, null);
  }

  /** The items in stable order of {@code key[item]}. */
  public static int[] sortedBy(int[] items, int[] key) {
    return radixSort(items, key);
  }

  /**
   * A stable sort by {@code key[item]}, or by the items themselves if {@code key} is null. It takes
   * linear time, so that the constructions can afford to sort at every step.
   */
  private static int[] radixSort(int[] items, int @Nullable [] key) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    boolean ascending = true;
    for (int item : items) {
      int value = key == null ? item : key[item];
      ascending &= value >= most;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    if (ascending) {
      return Arrays.copyOf(items, items.length);
    }
    int[] sorted = items;
    int mask = (1 << DIGIT_BITS) - 1;
    for (int shift = 0; shift < 31 && (most - least) >> shift > 0; shift += DIGIT_BITS) {
      int[] start = new int[Math.min((most - least) >> shift, mask) + 2];
      for (int item : items) {
        start[((((key == null ? item : key[item]) - least) >> shift) & mask) + 1]++;
      }
      for (int digit = 1; digit < start.length; digit++) {
        start[digit] += start[digit - 1];
      }
      int[] next = new int[sorted.length];
      for (int item : sorted) {
        next[start[(((key == null ? item : key[item]) - least) >> shift) & mask]++] = item;
      }
      sorted = next;
    }
    return sorted;
  }

  /** A read-only view of an array that nobody will change. It boxes on demand. */
  public static final class View extends FixedList<Integer> {
    private final int[] values;

    private View(int[] values) {
      this.values = values;
    }

    /** As {@link #get}, without boxing. */
    public int at(int index) {
      return values[index];
    }

    @Override
    public Integer get(int index) {
      return values[index];
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof View that ? Arrays.equals(values, that.values) : super.equals(other);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }
  }

  public static List<Integer> asList(int... values) {
    return new View(values);
  }

  public static int[] toArray(List<Integer> values) {
    return values instanceof View view
        ? Arrays.copyOf(view.values, view.size())
        : map(range(values.size()), values::get);
  }
}

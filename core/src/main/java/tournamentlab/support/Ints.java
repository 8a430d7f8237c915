package tournamentlab.support;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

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

  public static int[] sorted(int[] values) {
    return map(sortedBy(range(values.length), values), i -> values[i]);
  }

  /**
   * The items in stable order of {@code key[item]}. A radix sort, so that the constructions can
   * sort at every step in linear time.
   */
  public static int[] sortedBy(int[] items, int[] key) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int item : items) {
      least = Math.min(least, key[item]);
      most = Math.max(most, key[item]);
    }
    int[] sorted = items.clone();
    int mask = (1 << DIGIT_BITS) - 1;
    int span = items.length == 0 ? 0 : most - least;
    for (int shift = 0; shift < 31 && span >> shift > 0; shift += DIGIT_BITS) {
      int[] start = new int[Math.min(span >> shift, mask) + 2];
      for (int item : sorted) {
        start[(((key[item] - least) >> shift) & mask) + 1]++;
      }
      for (int digit = 1; digit < start.length; digit++) {
        start[digit] += start[digit - 1];
      }
      int[] next = new int[sorted.length];
      for (int item : sorted) {
        next[start[((key[item] - least) >> shift) & mask]++] = item;
      }
      sorted = next;
    }
    return sorted;
  }

  /** A read-only view that boxes on demand. */
  public static List<Integer> asList(int... values) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return values[index];
      }

      @Override
      public int size() {
        return values.length;
      }
    };
  }

  public static int[] toArray(List<Integer> values) {
    return map(range(values.size()), values::get);
  }
}

package tournamentlab.math.counting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

/**
 * A map from a multiset of scores to a count. The key of a multiset is its lattice path, written as
 * bits: the i-th lowest score s, with i counted from 0, sets bit i + s + 2, and bit 0 is always
 * set. For example, the scores 0, 1, 2 set bits 0, 2, 4 and 6.
 *
 * <p>If the keys fit 64 bits, keys and counts share one flat open-addressed array, since a {@code
 * HashMap} is several times slower under TeaVM. A slot holds the two 32-bit halves of the key, and
 * then the limbs of its count.
 */
final class CountTable {
  /** About what a map takes for an entry, besides the numbers in it. */
  private static final int ENTRY_BYTES = 160;

  /** The counts, if the keys are too long for the slots. */
  private final @Nullable Map<List<Integer>, Natural> wide;

  /**
   * The number of limbs (digits of a {@link Natural}) in each slot, which is as many as the largest
   * count so far needs.
   */
  int limbs = 1;

  private int capacity = 16;
  int[] slots = new int[capacity * (2 + limbs)];
  private int size;

  CountTable(boolean wide) {
    this.wide = wide ? new HashMap<>() : null;
  }

  /** The first slot to look in for a key. */
  int home(int low, int high) {
    int hash = (low ^ (low >>> 15) ^ (high * 0x2C1B3C6D)) * 0x9E3779B1;
    return (hash ^ (hash >>> 14)) & (capacity - 1);
  }

  /** Where the key is, or where it would go; {@code slots} holds 0 there if it is absent. */
  int find(int low, int high) {
    int mask = capacity - 1;
    int width = 2 + limbs;
    int[] table = slots;
    for (int slot = home(low, high); ; slot = (slot + 1) & mask) {
      int at = slot * width;
      if (table[at] == 0 || (table[at] == low && table[at + 1] == high)) {
        return at;
      }
    }
  }

  /**
   * One half of the key of these scores: the low 32 bits if {@code which} is 0, and the high 32
   * bits if it is 1.
   */
  static int half(int[] ascending, int which) {
    int bits = 1 - which;
    for (int i = 0; i < ascending.length; i++) {
      int bit = i + ascending[i] + 2;
      bits |= bit >> 5 == which ? 1 << bit : 0;
    }
    return bits;
  }

  /** Writes the multiset that a key stands for. */
  static void decode(int low, int high, int[] ascending) {
    for (int bit = 1, i = 0; i < ascending.length; bit++) {
      ascending[i] = bit - i - 2;
      i += ((bit < 32 ? low : high) >> bit) & 1;
    }
  }

  @Nullable Natural get(int[] ascending) {
    if (wide != null) {
      return wide.get(Ints.asList(ascending));
    }
    int at = find(half(ascending, 0), half(ascending, 1));
    return slots[at] == 0 ? null : Natural.ofLimbs(slots, at + 2, limbs);
  }

  /** Stores the count of a new multiset, and returns the bytes that this added. */
  int put(int[] ascending, Natural count) {
    if (wide != null) {
      wide.put(Ints.asList(ascending.clone()), count);
      return ENTRY_BYTES + 4 * (ascending.length + count.limbCount());
    }
    int[] old = slots;
    if (4 * ++size > 3 * capacity || count.limbCount() > limbs) {
      int oldWidth = 2 + limbs;
      capacity *= 4 * size > 3 * capacity ? 2 : 1;
      limbs = Math.max(limbs, count.limbCount());
      slots = new int[capacity * (2 + limbs)];
      for (int from = 0; from < old.length; from += oldWidth) {
        if (old[from] != 0) {
          int to = find(old[from], old[from + 1]);
          for (int i = 0; i < oldWidth; i++) {
            slots[to + i] = old[from + i];
          }
        }
      }
    }
    int low = half(ascending, 0);
    int high = half(ascending, 1);
    int at = find(low, high);
    slots[at] = low;
    slots[at + 1] = high;
    for (int i = 0; i < limbs; i++) {
      slots[at + 2 + i] = count.limb(i);
    }
    return 4 * (slots.length - old.length);
  }
}

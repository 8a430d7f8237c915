package tournamentlab.library.counting;

import tournamentlab.library.support.Natural;

/**
 * Counts by 64-bit key, in one flat open-addressed array, since a {@code HashMap} is several times
 * slower under TeaVM. A slot is the key's two halves and then the limbs of its count.
 */
final class CountTable {
  final int limbs;
  int[] slots;
  private int capacity = 16;
  private int size;

  CountTable(int limbs) {
    this.limbs = limbs;
    this.slots = new int[capacity * (2 + limbs)];
  }

  /** Where the key is, or where it would go; {@code slots} holds 0 there if it is absent. */
  int find(int low, int high) {
    int hash = (low ^ (low >>> 15) ^ (high * 0x2C1B3C6D)) * 0x9E3779B1;
    int mask = capacity - 1;
    int width = 2 + limbs;
    int[] table = slots;
    for (int slot = (hash ^ (hash >>> 14)) & mask; ; slot = (slot + 1) & mask) {
      int at = slot * width;
      if (table[at] == 0 || (table[at] == low && table[at + 1] == high)) {
        return at;
      }
    }
  }

  /** Stores a count under a new key, whose low half must not be 0, and returns its place. */
  int put(int low, int high, double[] columns) {
    if (4 * ++size > 3 * capacity) {
      int[] old = slots;
      capacity *= 2;
      slots = new int[2 * old.length];
      for (int from = 0; from < old.length; from += 2 + limbs) {
        if (old[from] != 0) {
          int to = find(old[from], old[from + 1]);
          for (int i = 0; i < 2 + limbs; i++) {
            slots[to + i] = old[from + i];
          }
        }
      }
    }
    int at = find(low, high);
    slots[at] = low;
    slots[at + 1] = high;
    Natural.carry(columns, slots, at + 2);
    return at;
  }
}

package tournamentlab.support;

/**
 * Chris Doty-Humphrey's sfc32 generator. It uses {@code int} arithmetic only, so a seed gives the
 * same numbers on the JVM and in the browser, which {@code java.util.Random} does not.
 */
public final class SeededRandom {
  private int a;
  private int b;
  private int c;
  private int counter = 1;

  public SeededRandom(long seed) {
    b = (int) seed;
    c = (int) (seed >> 32);
    // Similar seeds start in similar states and would give similar first outputs, so the first
    // outputs are thrown away.
    for (int i = 0; i < 16; i++) {
      bits();
    }
  }

  /** 32 random bits. */
  public int bits() {
    int result = a + b + counter++;
    a = b ^ (b >>> 9);
    b = c + (c << 3);
    c = ((c << 21) | (c >>> 11)) + result;
    return result;
  }

  /** Exactly uniform from 0 to {@code bound} − 1, by rejection. */
  public int below(int bound) {
    int mask = bound - 1;
    mask |= mask >> 1;
    mask |= mask >> 2;
    mask |= mask >> 4;
    mask |= mask >> 8;
    mask |= mask >> 16;
    int value = bits() & mask;
    while (value >= bound) {
      value = bits() & mask;
    }
    return value;
  }
}

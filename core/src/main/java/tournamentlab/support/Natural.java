package tournamentlab.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable natural number of any size. TeaVM's {@code BigInteger} is large and slow, so counts
 * are kept in 24-bit limbs, whose products a double holds exactly.
 */
public final class Natural implements Comparable<Natural> {
  public static final int LIMB_BITS = 24;
  private static final int BASE = 1 << LIMB_BITS;
  private static final int MILLION = 1_000_000;

  public static final Natural ZERO = of(0);
  public static final Natural ONE = of(1);

  /** Least significant first, with no leading zero. */
  private final int[] limbs;

  private Natural(int[] limbs) {
    int length = limbs.length;
    while (length > 0 && limbs[length - 1] == 0) {
      length--;
    }
    this.limbs = length == limbs.length ? limbs : Arrays.copyOf(limbs, length);
  }

  public static Natural of(int value) {
    return new Natural(new int[] {value % BASE, value / BASE});
  }

  /** The number whose limbs stand in an array from {@code offset} on. */
  public static Natural ofLimbs(int[] source, int offset, int count) {
    return new Natural(Arrays.copyOfRange(source, offset, offset + count));
  }

  /** The sum of {@code columns[i]} · 2^(24 i). The last column must have no carry. */
  public static Natural ofColumns(double[] columns) {
    int[] limbs = new int[columns.length];
    double carry = 0;
    for (int i = 0; i < columns.length; i++) {
      double total = columns[i] + carry;
      carry = Math.floor(total / BASE);
      limbs[i] = (int) (total - carry * BASE);
    }
    return new Natural(limbs);
  }

  /** The number with these decimal digits. */
  public static Natural parse(String digits) {
    Natural value = ZERO;
    for (int end = (digits.length() + 5) % 6 + 1; end <= digits.length(); end += 6) {
      int group = (int) Text.number(digits.substring(Math.max(0, end - 6), end));
      value = value.times(of(MILLION)).plus(of(group));
    }
    return value;
  }

  public Natural plus(Natural other) {
    return combine(other, 1);
  }

  /** The difference, which must not be negative. */
  public Natural minus(Natural other) {
    return combine(other, -1);
  }

  private Natural combine(Natural other, int sign) {
    double[] columns = new double[Math.max(limbs.length, other.limbs.length) + 1];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = limb(i) + sign * other.limb(i);
    }
    return ofColumns(columns);
  }

  public Natural times(Natural other) {
    int[] product = new int[limbs.length + other.limbs.length];
    for (int i = 0; i < limbs.length; i++) {
      double carry = 0;
      for (int j = 0; j <= other.limbs.length; j++) {
        double total = (double) limbs[i] * other.limb(j) + product[i + j] + carry;
        carry = Math.floor(total / BASE);
        product[i + j] = (int) (total - carry * BASE);
      }
    }
    return new Natural(product);
  }

  /**
   * The product of all the factors. They are multiplied in pairs, then those products in pairs, and
   * so on. Multiplying them in one by one would cost a pass over the long running product for every
   * small factor.
   */
  public static Natural product(List<Natural> factors) {
    List<Natural> queue = new ArrayList<>(factors);
    queue.add(ONE);
    for (int next = 0; next + 1 < queue.size(); next += 2) {
      queue.add(queue.get(next).times(queue.get(next + 1)));
    }
    return queue.get(queue.size() - 1);
  }

  /** The quotient and the remainder, by long division in binary. */
  public Natural[] divide(Natural divisor) {
    int[] quotient = new int[limbs.length];
    Natural rest = ZERO;
    for (int bit = limbs.length * LIMB_BITS - 1; bit >= 0; bit--) {
      rest =
          rest.plus(rest)
              .plus(((limbs[bit / LIMB_BITS] >> (bit % LIMB_BITS)) & 1) == 0 ? ZERO : ONE);
      if (rest.compareTo(divisor) >= 0) {
        rest = rest.minus(divisor);
        quotient[bit / LIMB_BITS] |= 1 << (bit % LIMB_BITS);
      }
    }
    return new Natural[] {new Natural(quotient), rest};
  }

  /** An exactly uniform number below this one, which must be positive. */
  public Natural randomBelow(SeededRandom random) {
    while (true) {
      int[] drawn = new int[limbs.length];
      for (int i = 0; i < drawn.length; i++) {
        drawn[i] = random.below(i == drawn.length - 1 ? limbs[i] + 1 : BASE);
      }
      Natural candidate = new Natural(drawn);
      if (candidate.compareTo(this) < 0) {
        return candidate;
      }
    }
  }

  /** This number, or {@code most} if that is smaller. */
  public int atMost(int most) {
    return compareTo(of(most)) >= 0 ? most : limb(0) + limb(1) * BASE;
  }

  /** The natural logarithm; −∞ for zero. */
  public double log() {
    int top = Math.max(3, limbs.length - 1);
    double leading = 0;
    for (int i = top; i > top - 4; i--) {
      leading = leading * BASE + limb(i);
    }
    return StrictMath.log(leading) + (top - 3) * StrictMath.log(BASE);
  }

  public int limbCount() {
    return limbs.length;
  }

  public int limb(int index) {
    return index < limbs.length ? limbs[index] : 0;
  }

  @Override
  public int compareTo(Natural other) {
    for (int i = Math.max(limbs.length, other.limbs.length) - 1; i >= 0; i--) {
      if (limb(i) != other.limb(i)) {
        return limb(i) - other.limb(i);
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Natural that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(limbs);
  }

  /** The decimal digits. */
  @Override
  public String toString() {
    String digits = "";
    Natural rest = this;
    while (rest.limbs.length > 0) {
      int[] quotient = new int[rest.limbs.length];
      double remainder = 0;
      for (int i = quotient.length - 1; i >= 0; i--) {
        double total = remainder * BASE + rest.limbs[i];
        quotient[i] = (int) (total / MILLION);
        remainder = total - (double) quotient[i] * MILLION;
      }
      rest = new Natural(quotient);
      String padded = Integer.toString(MILLION + (int) remainder).substring(1);
      digits = (rest.limbs.length > 0 ? padded : Integer.toString((int) remainder)) + digits;
    }
    return digits.isEmpty() ? "0" : digits;
  }
}

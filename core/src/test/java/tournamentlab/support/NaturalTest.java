package tournamentlab.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NaturalTest {
  @Test
  void agreesWithBigInteger() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      BigInteger a = new BigInteger(random.nextInt(300), random);
      BigInteger b = new BigInteger(random.nextInt(200), random).add(BigInteger.ONE);
      Natural x = Natural.parse(a.toString());
      Natural y = Natural.parse(b.toString());
      assertEquals(a.add(b).toString(), x.plus(y).toString());
      assertEquals(a.toString(), x.plus(y).minus(y).toString());
      assertEquals(a.multiply(b).toString(), x.times(y).toString());
      assertEquals(Arrays.toString(a.divideAndRemainder(b)), Arrays.toString(x.divide(y)));
      assertEquals(a.compareTo(b), Integer.signum(x.compareTo(y)));
      assertEquals(a.min(BigInteger.valueOf(1 << 30)).intValue(), x.atMost(1 << 30));
    }
  }
}

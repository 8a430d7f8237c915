package tournamentlab.math.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.randomMember;
import static tournamentlab.Fixtures.regular;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Games;
import tournamentlab.result.Estimate;

/** Estimates against exact counts, and against an asymptotic formula. */
class EstimationTest {
  private final TournamentLab lab = new TournamentLab();

  private static double error(Estimate estimate, BigInteger count) {
    return Math.abs(count.doubleValue() / Math.pow(10, estimate.log10()) - 1);
  }

  /** With 300 runs, an honest interval holds the count fewer than 274 times once in 400 tries. */
  @ParameterizedTest
  @EnumSource
  @Tag("sweep")
  void theIntervalHoldsTheCountAboutNinetyFiveTimesInAHundred(Family family) {
    Random random = new Random(12);
    int held = 0;
    int drawn = 0;
    while (drawn < 300) {
      int n = family.symmetry() == Symmetry.NONE ? 12 + random.nextInt(6) : 16 + random.nextInt(5);
      Matrix member =
          random.nextBoolean()
              ? randomMember(family, n, random)
              : Games.member(family, n, (i, j) -> random.nextBoolean());
      BigInteger count = lab.count(family, member.scores());
      for (double wanted : new double[] {0.1, 0.1, 0.02, 0.02, 0.01}) {
        Estimate estimate = lab.estimate(family, member.scores(), random.nextInt(), wanted);
        boolean holds = error(estimate, count) <= estimate.relativeError();
        assertTrue(estimate.reliable());
        if (estimate.relativeError() < 1e-8) {
          // Its blocks were small enough to count, so it says nothing about the interval.
          assertTrue(holds, member::toString);
        } else {
          held += holds ? 1 : 0;
          drawn++;
        }
      }
    }
    assertTrue(held >= 0.913 * drawn && held <= 0.987 * drawn, held + " of " + drawn);
  }

  @ParameterizedTest
  @ValueSource(ints = {41, 101})
  void regularTournamentsNumberAsMcKayFound(int n) {
    double log =
        (n - 1) / 2.0 * ((n + 1) * Math.log(2) - Math.log(Math.PI * n))
            + Math.log(n) / 2
            - 0.5
            + 0.25 / n;
    Estimate estimate = lab.estimate(Family.ORDINARY, regular(n, n / 2));
    assertTrue(estimate.relativeError() <= 0.01);
    assertEquals(log, estimate.log10() * Math.log(10), 0.02);
  }

  @Test
  void unevenWeightsAreOwnedUpTo() {
    int[] steep = IntStream.range(0, 300).map(i -> Math.max(1, Math.min(298, i))).toArray();
    assertFalse(Estimation.rough(Family.ORDINARY, steep).finish().reliable());
  }

  @Test
  void aSeedRepeatsAndBadInputIsRefused() {
    int[] scores = regular(21, 10);
    assertEquals(
        lab.estimate(Family.ORDINARY, scores, 5, 0.05),
        lab.estimate(Family.ORDINARY, scores, 5, 0.05));
    assertNotEquals(
        lab.estimate(Family.ORDINARY, scores, 5, 0.05),
        lab.estimate(Family.ORDINARY, scores, 6, 0.05));
    assertEquals(Double.NEGATIVE_INFINITY, lab.estimate(Family.ORDINARY, 0, 0, 3).log10());
    assertEquals(0, lab.estimate(Family.ORDINARY, 0).log10());
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> lab.estimate(Family.ORDINARY, regular(501, 250)))
            .getMessage()
            .contains("500"));
    assertThrows(
        IllegalArgumentException.class, () -> lab.estimate(Family.ORDINARY, scores, 1, Double.NaN));
  }
}

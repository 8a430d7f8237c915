package tournamentlab.math.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.matrix;
import static tournamentlab.Fixtures.randomMember;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.result.Facts;

/** Facts against brute force. */
class FactsTest {
  @ParameterizedTest
  @EnumSource
  void agreeWithBruteForce(Family family) {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      int n = 1 + random.nextInt(8);
      Matrix member = randomMember(family, n, random);
      int[][] t = member.toArray();
      Facts facts = FactFinder.of(member, family);
      assertEquals(
          Arrays.stream(Family.values()).filter(f -> Oracle.isMember(f.id(), t)).toList(),
          facts.families());
      assertEquals(Oracle.scores(t), facts.scores());
      IntStream.range(0, n).forEach(i -> t[i][i] = 0);

      int cycles = 0;
      for (int code = 0; code < n * n * n; code++) {
        cycles +=
            t[code % n][code / n % n] * t[code / n % n][code / n / n] * t[code / n / n][code % n];
      }
      assertEquals(cycles / 3, facts.threeCycles());
      assertEquals(Oracle.scores(Oracle.square(t)), facts.twoStepWins());

      int[][] steps = steps(t);
      assertEquals(
          IntStream.range(0, n)
              .filter(i -> Arrays.stream(steps[i]).allMatch(s -> s <= 2))
              .boxed()
              .toList(),
          facts.kings());
      int[] rank = new int[n];
      IntStream.range(0, facts.components().size())
          .forEach(c -> facts.components().get(c).forEach(p -> rank[p] = c));
      for (int code = 0; code < n * n; code++) {
        int i = code / n;
        int j = code % n;
        assertEquals(steps[i][j] < n && steps[j][i] < n, rank[i] == rank[j]);
        assertTrue(t[i][j] == 0 || rank[i] <= rank[j]);
      }
      assertEquals(canFinish(t, new ArrayList<>(), false), facts.hamiltonianPath() != null);
      assertEquals(canFinish(t, new ArrayList<>(), true), facts.hamiltonianCycle() != null);
      assertHamiltonian(member, facts);
    }
  }

  private static int[][] steps(int[][] t) {
    int n = t.length;
    int[][] steps = new int[n][n];
    for (int code = 0; code < n * n; code++) {
      steps[code / n][code % n] = code / n == code % n ? 0 : t[code / n][code % n] == 1 ? 1 : 99;
    }
    for (int code = 0; code < n * n * n; code++) {
      int via = code / n / n;
      steps[code / n % n][code % n] =
          Math.min(steps[code / n % n][code % n], steps[code / n % n][via] + steps[via][code % n]);
    }
    return steps;
  }

  private static boolean canFinish(int[][] t, List<Integer> path, boolean closed) {
    if (path.size() == t.length) {
      return !closed || t[path.get(t.length - 1)][path.get(0)] == 1;
    }
    return IntStream.range(0, t.length)
        .filter(
            next ->
                !path.contains(next) && (path.isEmpty() || t[path.get(path.size() - 1)][next] == 1))
        .anyMatch(
            next -> canFinish(t, Stream.concat(path.stream(), Stream.of(next)).toList(), closed));
  }

  private static void assertHamiltonian(Matrix member, Facts facts) {
    int n = member.order();
    for (boolean closed : List.of(false, true)) {
      List<Integer> walk = closed ? facts.hamiltonianCycle() : facts.hamiltonianPath();
      if (walk != null) {
        assertEquals(n, Set.copyOf(walk).size());
        IntStream.range(0, closed ? n : n - 1)
            .forEach(i -> assertTrue(member.get(walk.get(i), walk.get((i + 1) % n))));
      }
    }
  }

  @Test
  void largeTournamentsHaveAPathAndIfStrongACycle() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      Matrix member = randomMember(Family.LOOPY, 17 + random.nextInt(100), random);
      Facts facts = FactFinder.of(member, null);
      assertNotNull(facts.hamiltonianPath());
      assertEquals(facts.components().size() == 1, facts.hamiltonianCycle() != null);
      assertHamiltonian(member, facts);
    }
  }

  @Test
  void coefficientsRunFromRegularToTransitive() {
    for (int n = 3; n <= 6; n++) {
      List<Facts> all =
          Oracle.classes("ordinary", n).values().stream()
              .map(c -> FactFinder.of(Matrix.of(c.get(0)), null))
              .toList();
      int most = all.stream().mapToInt(Facts::threeCycles).max().orElseThrow();
      for (Facts facts : all) {
        assertEquals(most, facts.maxThreeCycles());
        assertEquals(1 - (double) facts.threeCycles() / most, facts.consistence(), 1e-12);
        assertEquals(1 - 24.0 * facts.threeCycles() / (n * n * n - n), facts.hierarchy(), 1e-12);
      }
    }
    assertNull(FactFinder.of(matrix("00 00"), null).hierarchy());
  }
}

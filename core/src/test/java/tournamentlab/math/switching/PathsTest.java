package tournamentlab.math.switching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.assertPath;
import static tournamentlab.Fixtures.forEachSmallClass;
import static tournamentlab.Fixtures.oracleOrder;
import static tournamentlab.Fixtures.randomMember;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Oracle;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.family.Symmetry;
import tournamentlab.math.counting.SwitchWalk;
import tournamentlab.math.game.Games;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;
import tournamentlab.support.SeededRandom;

/** Shortest paths against breadth-first search, and every path replayed by the oracle. */
class PathsTest {
  private final TournamentLab lab = new TournamentLab();
  private final Random random = new Random(19);

  private Matrix byCoins(Family family, int n) {
    return Games.member(family, n, (i, j) -> random.nextBoolean());
  }

  private Matrix partner(Family family, Matrix member) {
    int steps = 40 * member.order() * member.order();
    return new SwitchWalk(family, member, steps, new SeededRandom(random.nextInt())).finish();
  }

  private SwitchPath shortest(Family family, Matrix from, Matrix to) {
    SwitchPath path = lab.shortestPath(family, from, to);
    assertPath(family, from, to, path);
    assertEquals(path.moves().isEmpty(), path.cycles().isEmpty());
    return path;
  }

  private void assertAsBreadthFirstSearch(Family family, int[][] start, List<int[][]> goals) {
    Map<String, Integer> distances = Oracle.distancesFrom(family.id(), start);
    for (int[][] goal : goals) {
      SwitchPath path = shortest(family, Matrix.of(start), Matrix.of(goal));
      assertEquals(distances.get(Arrays.deepToString(goal)), path.moves().size());
      assertTrue(path.shortest());
    }
  }

  @ParameterizedTest
  @EnumSource
  void lengthsAreThoseOfBreadthFirstSearchInEverySmallClass(Family family) {
    Set<String> seen = new HashSet<>();
    forEachSmallClass(
        family,
        (scores, members) -> {
          if (seen.add(Arrays.toString(Ints.sorted(scores)) + members.size())) {
            assertAsBreadthFirstSearch(
                family, members.get(random.nextInt(members.size())), members);
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  @Tag("sweep")
  void lengthsAreThoseOfBreadthFirstSearchBeyondTheOrdersThatCanBeListed(Family family) {
    for (int n = oracleOrder(family) + 1;
        n <= (family.symmetry() == Symmetry.NONE ? oracleOrder(family) + 1 : 10);
        n++) {
      Matrix start;
      int size;
      do {
        start = byCoins(family, n);
        size = lab.count(family, start.scores()).intValueExact();
      } while (size < 10 * n || size > 3_000);
      List<Matrix> goals =
          lab.sample(family, start.scores(), n, 300, SamplingMethod.EXACT).matrices();
      assertAsBreadthFirstSearch(
          family, start.toArray(), goals.stream().map(Matrix::toArray).toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyPathUpToOrderTwentyIsProvenAndNoQuickOneIsShorter(Family family) {
    for (int trial = 0; trial < 120; trial++) {
      int n = 9 + trial % 12;
      Matrix from = trial % 5 == 0 ? randomMember(family, n, random) : byCoins(family, n);
      Matrix to = partner(family, from);
      SwitchPath path = shortest(family, from, to);
      SwitchPath quick = lab.path(family, from, to);
      assertPath(family, from, to, quick);
      assertEquals(quick.moves().isEmpty(), quick.cycles().isEmpty());
      assertTrue(path.shortest(), () -> from + " to " + to);
      assertTrue(
          quick.lowerBound() <= path.moves().size() && path.moves().size() <= quick.moves().size());
      assertEquals(path.moves().size(), shortest(family, to, from).moves().size());
    }
  }

  /** A move changes the distance by 1 at most, so a bound that is too high shows beside it. */
  @ParameterizedTest
  @EnumSource
  @Tag("sweep")
  void theFirstMoveOfAShortestPathLeavesOneFewer(Family family) {
    for (int n = 21; n <= 24; n++) {
      Matrix from = byCoins(family, n);
      Matrix to = partner(family, from);
      SwitchPath path = shortest(family, from, to);
      Matrix next = lab.apply(family, from, path.moves().get(0));
      assertEquals(path.moves().size() - 1, shortest(family, next, to).lowerBound());
    }
  }

  /** Each of five groups beats the next in A and loses to it in B, so every cycle is long. */
  @ParameterizedTest
  @ValueSource(ints = {3, 6, 60})
  void manyLongCyclesAreSplitWithoutListingThem(int group) {
    int n = 5 * group;
    Matrix from = Games.member(Family.ORDINARY, n, (i, j) -> (j / group - i / group) != 4);
    Matrix to = Games.member(Family.ORDINARY, n, (i, j) -> (j / group - i / group) != 1);
    SwitchPath path = shortest(Family.ORDINARY, from, to);
    assertEquals(3 * group * group, path.moves().size());
    assertEquals(group < 60, path.shortest());
  }

  @Test
  void aLargePathComesCloseToAThirdOfTheDifferingGames() {
    Matrix from = byCoins(Family.ORDINARY, 201);
    Matrix to = partner(Family.ORDINARY, from);
    int d = Oracle.distance("ordinary", from.toArray(), to.toArray());
    assertTrue(shortest(Family.ORDINARY, from, to).moves().size() < 0.345 * d);
    assertTrue(lab.path(Family.ORDINARY, from, to).moves().size() < 0.365 * d);
  }
}

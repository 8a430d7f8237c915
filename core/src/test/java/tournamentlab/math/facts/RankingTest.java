package tournamentlab.math.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.randomMember;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.result.Ranking;

/** Rankings against the best of all orders. */
class RankingTest {
  private final TournamentLab lab = new TournamentLab();

  /** Tries every order of the players outside {@code placed}, with no pruning. */
  private static int fewest(Matrix matrix, int placed, Map<Integer, Integer> known) {
    int n = matrix.order();
    if (!known.containsKey(placed)) {
      int best = Integer.bitCount(placed) == n ? 0 : Integer.MAX_VALUE;
      for (int next = 0; next < n; next++) {
        int upsets = 0;
        for (int above = 0; above < n; above++) {
          upsets += ((placed >> above) & 1) == 1 && matrix.get(next, above) ? 1 : 0;
        }
        best =
            ((placed >> next) & 1) == 1
                ? best
                : Math.min(best, upsets + fewest(matrix, placed | (1 << next), known));
      }
      known.put(placed, best);
    }
    return known.get(placed);
  }

  private static void assertListsItsUpsets(Matrix matrix, Ranking ranking) {
    List<Integer> order = ranking.order();
    assertEquals(
        IntStream.range(0, matrix.order()).boxed().toList(), order.stream().sorted().toList());
    List<List<Integer>> upsets = new ArrayList<>();
    for (int winner : order) {
      order.subList(0, order.indexOf(winner)).stream()
          .filter(loser -> matrix.get(winner, loser))
          .forEach(loser -> upsets.add(List.of(winner, loser)));
    }
    assertEquals(upsets, ranking.upsets());
  }

  @ParameterizedTest
  @EnumSource
  void noOrderHasFewerUpsets(Family family) {
    Random random = new Random(8);
    for (int trial = 0; trial < 72; trial++) {
      Matrix member = randomMember(family, 1 + trial % 12, random);
      Ranking ranking = lab.ranking(member);
      assertListsItsUpsets(member, ranking);
      assertTrue(ranking.fewest());
      assertEquals(fewest(member, 0, new HashMap<>()), ranking.upsets().size(), member::toString);
    }
  }

  @Test
  void aComponentIsProvenUpToTwentyPlayersAndWellOrderedBeyond() {
    Random random = new Random(9);
    Matrix twoTwenties =
        Games.member(Family.ORDINARY, 40, (i, j) -> i / 20 == j / 20 && random.nextBoolean());
    assertTrue(lab.ranking(twoTwenties).fewest());

    // A strict ranking with 30 results reversed has an order with no more than 30 upsets.
    Matrix planted = Games.member(Family.ORDINARY, 90, (i, j) -> j - i == 60);
    Ranking ranking = lab.ranking(planted);
    assertListsItsUpsets(planted, ranking);
    assertFalse(ranking.fewest());
    assertTrue(ranking.upsets().size() <= 30);
  }

  /** In a Paley tournament, i beats j if j − i is a square modulo the prime order. */
  @ParameterizedTest
  @CsvSource({"23,92", "31,180", "43,360"})
  void paleyTournamentsGetTheFewestUpsetsThatAreKnown(int n, int known) {
    Set<Integer> squares =
        IntStream.range(1, n).mapToObj(x -> x * x % n).collect(Collectors.toSet());
    Ranking ranking =
        new TournamentLab()
            .ranking(Games.member(Family.ORDINARY, n, (i, j) -> squares.contains(j - i)));
    assertEquals(known, ranking.upsets().size());
    assertFalse(ranking.fewest());
  }
}

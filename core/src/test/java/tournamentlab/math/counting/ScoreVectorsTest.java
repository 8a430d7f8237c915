package tournamentlab.math.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.result.ScoreVector;

/** The public list of score vectors, against the oracle. */
class ScoreVectorsTest {
  private final TournamentLab lab = new TournamentLab();

  /** Whether the players are in the order that the list promises. */
  private static boolean isInListedOrder(Family family, List<Integer> scores) {
    int last = scores.size() - 1;
    if (!family.id().contains("hankel")) {
      return scores.equals(scores.stream().sorted().toList());
    }
    List<Integer> pairs =
        IntStream.range(0, scores.size() / 2)
            .mapToObj(i -> 100 * scores.get(i) + scores.get(last - i))
            .toList();
    return pairs.stream().allMatch(pair -> pair / 100 <= pair % 100)
        && pairs.equals(pairs.stream().sorted().toList());
  }

  @ParameterizedTest
  @EnumSource
  void eachVectorIsListedOnceWithTheSizeOfItsClass(Family family) {
    for (int n = 1; n <= Fixtures.oracleOrder(family); n++) {
      assertEquals(
          Oracle.classes(family.id(), n).entrySet().stream()
              .filter(entry -> isInListedOrder(family, entry.getKey()))
              .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().size())),
          lab.scoreVectors(family, n).stream()
              .collect(
                  Collectors.toMap(
                      ScoreVector::scores, vector -> vector.members().intValueExact())));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 11})
  void anOrderPastTheLimitIsRefusedWithTheLimit(int order) {
    assertEquals(
        "Score vectors are listed for 1 to 10 players.",
        assertThrows(IllegalArgumentException.class, () -> lab.scoreVectors(Family.ORDINARY, order))
            .getMessage());
  }
}

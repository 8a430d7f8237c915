package tournamentlab.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.result.IsomorphismClass;
import tournamentlab.result.ScoreVector;

/**
 * The other names of these objects in docs/mathematics.md. Each is written here from its own
 * definition, and compared with what the library says of ours.
 */
class OtherNamesTest {
  private final TournamentLab lab = new TournamentLab();

  /** How many ways there are to reach each sum, if each game adds one of its two vectors. */
  private static Map<List<Integer>, Integer> outcomes(int players, List<int[][]> games) {
    Map<List<Integer>, Integer> ways = Map.of(Collections.nCopies(players, 0), 1);
    for (int[][] game : games) {
      Map<List<Integer>, Integer> next = new HashMap<>();
      ways.forEach(
          (sum, count) -> {
            for (int[] result : game) {
              next.merge(
                  IntStream.range(0, players).mapToObj(i -> sum.get(i) + result[i]).toList(),
                  count,
                  Integer::sum);
            }
          });
      ways = next;
    }
    return ways;
  }

  /** Points for players i and j, and none for the others. */
  private static int[] points(int players, int i, int forI, int j, int forJ) {
    int[] points = new int[players];
    points[i] += forI;
    points[j] += forJ;
    return points;
  }

  /** The games of a Coxeter tournament of type B, in half points. */
  private static List<int[][]> typeB(int m, int solitairesEach) {
    List<int[][]> games = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < i; j++) {
        games.add(new int[][] {points(m, i, 1, j, -1), points(m, i, -1, j, 1)});
        games.add(new int[][] {points(m, i, 1, j, 1), points(m, i, -1, j, -1)});
      }
      games.addAll(
          Collections.nCopies(
              solitairesEach, new int[][] {points(m, i, 1, i, 0), points(m, i, -1, i, 0)}));
    }
    return games;
  }

  /**
   * The classes must also add up to the whole family, so that ours has no vector that theirs lacks.
   */
  private void assertSameClasses(
      Family family,
      int order,
      Map<List<Integer>, Integer> theirs,
      Function<List<Integer>, int[]> scores) {
    theirs.forEach(
        (sum, count) ->
            assertEquals(
                count, lab.count(family, scores.apply(sum)).intValueExact(), sum::toString));
    assertEquals(Oracle.classes(family.id(), order).size(), theirs.size());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
  void aHankelTournamentIsACoxeterTournamentOfTypeB(int n) {
    int m = n / 2;
    assertSameClasses(
        Family.HANKEL,
        n,
        outcomes(m, typeB(m, 1 + n % 2)),
        halves ->
            IntStream.range(0, n)
                .map(
                    i ->
                        (n - 1 + (i < m ? halves.get(i) : i >= n - m ? -halves.get(n - 1 - i) : 0))
                            / 2)
                .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aSkewHankelTournamentIsADoubleRoundRobin(int m) {
    List<int[][]> games = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < i; j++) {
        games.addAll(
            Collections.nCopies(2, new int[][] {points(m, i, 1, j, 0), points(m, i, 0, j, 1)}));
      }
    }
    assertSameClasses(
        Family.SKEW_HANKEL,
        2 * m,
        outcomes(m, games),
        wins -> IntStream.range(0, 2 * m).map(i -> wins.get(Math.min(i, 2 * m - 1 - i))).toArray());
  }

  private static Stream<List<Integer>> permutations(int n) {
    return n == 0
        ? Stream.of(List.of())
        : permutations(n - 1)
            .flatMap(
                shorter ->
                    IntStream.range(0, n)
                        .mapToObj(
                            at -> {
                              List<Integer> longer = new ArrayList<>(shorter);
                              longer.add(at, n - 1);
                              return longer;
                            }));
  }

  private static int[][] relabelled(Matrix t, List<Integer> players) {
    return players.stream()
        .map(i -> players.stream().mapToInt(j -> t.get(i, j) ? 1 : 0).toArray())
        .toArray(int[][]::new);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theSelfConverseTournamentsAreTheRelabelledHankelOnes(int n) {
    Set<List<Integer>> selfConverseScores = new HashSet<>();
    for (ScoreVector vector : lab.scoreVectors(Family.ORDINARY, n)) {
      for (IsomorphismClass shape :
          lab.isomorphismClasses(Family.ORDINARY, Fixtures.array(vector.scores()))) {
        Matrix t = shape.matrix();
        List<int[][]> copies = permutations(n).map(players -> relabelled(t, players)).toList();
        boolean selfConverse =
            copies.stream()
                .anyMatch(
                    copy ->
                        IntStream.range(0, n * n)
                            .allMatch(
                                cell ->
                                    t.get(cell / n, cell % n) == (copy[cell % n][cell / n] == 1)));
        assertEquals(
            selfConverse,
            copies.stream().anyMatch(copy -> Oracle.isMember("hankel", copy)),
            t::toString);
        if (selfConverse) {
          selfConverseScores.add(vector.scores());
        }
      }
    }
    assertEquals(
        selfConverseScores,
        lab.scoreVectors(Family.HANKEL, n).stream()
            .map(ScoreVector::scores)
            .collect(Collectors.toSet()));
  }

  /** The squared length of the scores, in half points and measured from their mean. */
  private static int squaredLength(int[] scores, int players) {
    return Arrays.stream(scores, 0, players)
        .map(score -> 2 * score - scores.length + 1)
        .map(x -> x * x)
        .sum();
  }

  /**
   * Kolesnik, Mitchell and Przybyłowski give the degree of an interchange graph as half the squared
   * length of the transitive tournament's scores, less half that of its own.
   */
  @ParameterizedTest
  @CsvSource({"ordinary, 4, 4", "ordinary, 5, 5", "hankel, 4, 2", "hankel, 6, 3", "hankel, 8, 4"})
  void theSwitchGraphHasTheDegreeOfTheInterchangeGraph(String family, int n, int players) {
    int transitive = squaredLength(IntStream.range(0, n).toArray(), players);
    Oracle.classes(family, n)
        .forEach(
            (scores, members) -> {
              int degree = (transitive - squaredLength(Fixtures.array(scores), players)) / 8;
              assertEquals(
                  degree,
                  lab.moves(Family.of(family), Matrix.of(members.get(members.size() / 2))).size());
            });
  }
}

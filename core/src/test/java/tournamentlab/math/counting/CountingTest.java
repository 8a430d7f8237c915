package tournamentlab.math.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.assertInClass;
import static tournamentlab.Fixtures.regular;
import static tournamentlab.Fixtures.scores;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Oracle;
import tournamentlab.TournamentClass;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.operation.Count;
import tournamentlab.result.OverBudgetException;
import tournamentlab.result.Sample;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;
import tournamentlab.support.SeededRandom;

/** Counts against published values, chiefly from the OEIS, and against identities. */
class CountingTest {
  private static String count(Family family, int[] scores) {
    return new Count(family, Ints.asList(scores)).run(new ClassCache()).toString();
  }

  @ParameterizedTest
  @CsvSource({
    // A001858, the same shifted, and enumeration.
    "ordinary, 1 2 7 38 291 2932 36961",
    "loopy, 2 7 38 291 2932",
    "hankel, 1 2 3 12 21 136 251 2304",
    "hankel-loopy, 2 4 12 48 168 1088",
    "skew-hankel, 1 1 2 3 10 19 92 201 1292",
    "skew-hankel-loopy, 1 2 4 12 40 152",
    "skew-hankel-h-loopy, 1 2 4 12 40 152",
    "skew-hankel-doubly-loopy, 1 3 6 27 90 513"
  })
  void feasibleVectorsNumberAsPublishedAndTheirClassesFillTheFamily(String id, String expected) {
    Family family = Family.of(id);
    int[] counts = scores(expected);
    for (int n = 1; n <= 10 - (family == Family.LOOPY ? 1 : 0); n++) {
      BigInteger vectors = BigInteger.ZERO;
      BigInteger members = BigInteger.ZERO;
      for (ScoreVectors.Entry entry : ScoreVectors.of(family, n).finish()) {
        BigInteger labellings = BigInteger.valueOf(labellings(family, entry.scores()));
        vectors = vectors.add(labellings);
        members = members.add(labellings.multiply(new BigInteger(entry.size().toString())));
      }
      if (n <= counts.length) {
        assertEquals(counts[n - 1], vectors.intValueExact());
      }
      int order = n;
      long games =
          IntStream.range(0, n * n)
              .filter(c -> Games.leads(family, order, c / order, c % order))
              .count();
      assertEquals(BigInteger.ONE.shiftLeft((int) games), members);
    }
  }

  /** How many vectors are relabellings of this one. */
  private static long labellings(Family family, int[] scores) {
    int n = scores.length;
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    Map<String, Integer> seen = new HashMap<>();
    long ways = 1;
    for (int i = 0; i < (mirrored ? n / 2 : n); i++) {
      int other = mirrored ? scores[n - 1 - i] : scores[i];
      ways =
          ways
              * (i + 1)
              * (other == scores[i] ? 1 : 2)
              / seen.merge(scores[i] + " " + other, 1, Integer::sum);
    }
    return ways;
  }

  @ParameterizedTest
  @CsvSource({
    // A000571, A345470 and A007747.
    "ordinary, 1, 1 1 2 4 9 22 59 167 490 1486",
    "hankel, 1, 1 1 2 2 5 6 15 19 48 64",
    "skew-hankel, 2, 1 2 5 16 59"
  })
  void sortedVectorsNumberAsPublished(String id, int step, String expected) {
    int[] counts = scores(expected);
    for (int i = 0; i < counts.length; i++) {
      assertEquals(counts[i], ScoreVectors.of(Family.of(id), step * (i + 1)).finish().size());
    }
  }

  @ParameterizedTest
  @CsvSource({
    // A007079, A007080, and coefficient extraction.
    "ordinary, 1, 1 2 24 2640 3230080 48251508480 9307700611292160 24061983498249428379648",
    "ordinary, 21, 3035991776725501434069099002640396043332019814400",
    "skew-hankel, 2, 1 2 10 152 7736 1375952 877901648 2046320373120",
    "hankel, 1, 1 2 8 112 5248 865536 516676608"
  })
  void regularClassesNumberAsPublished(String id, int firstOrder, String expected) {
    int n = firstOrder;
    for (String size : expected.split(" ", -1)) {
      assertEquals(size, count(Family.of(id), regular(n, (n - 1) / 2)));
      n += 2;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "loopy, 2 3 2 3 2, 132",
    "hankel, 1 2 2 3 4 4 5, 22",
    "hankel-loopy, 2 3 3 3 2, 8",
    "skew-hankel, 1 2 2 2 1, 3",
    "skew-hankel, 1 3 4 2 4 3 1, 9",
    "skew-hankel, 2 2 4 2 4 2 2, 14",
    "ordinary, 0 0 3, 0"
  })
  void countsTheVectorsOfThePaper(String id, String scores, String size) {
    assertEquals(size, count(Family.of(id), scores(scores)));
  }

  @Test
  void countsAnyOrderWhoseStrongBlocksAreSmall() {
    int[] triangles = IntStream.range(0, 1998).map(i -> i / 3 * 3 + 1).toArray();
    CountedClass counted = CountedClass.count(Family.ORDINARY, triangles).finish();
    assertEquals(BigInteger.ONE.shiftLeft(666).toString(), counted.size().toString());
    Natural index = counted.size().randomBelow(new SeededRandom(5));
    assertEquals(index, counted.indexOf(counted.member(index).finish()).finish());
    assertEquals(BigInteger.ONE.shiftLeft(333).toString(), count(Family.HANKEL, triangles));
  }

  @Test
  void countsVectorsThatAreTooLongForAMatrix() {
    int[] triangles = IntStream.range(0, 90_000).map(i -> i / 3 * 3 + 1).toArray();
    assertEquals(BigInteger.ONE.shiftLeft(30_000).toString(), count(Family.ORDINARY, triangles));
  }

  @Test
  void blocksWhoseTablesAreDroppedStillNumberTheirMembers() {
    int[] twoBlocks = scores("2 2 2 3 3 3 8 8 8 8 8");
    CountedClass kept = CountedClass.count(Family.ORDINARY, twoBlocks).finish();
    CountedClass dropped = CountedClass.count(Family.ORDINARY, twoBlocks, new Tables(0)).finish();
    assertEquals(Natural.of(132 * 24), dropped.size());
    for (int index = 0; index < 132 * 24; index += 97) {
      assertEquals(
          kept.member(Natural.of(index)).finish(), dropped.member(Natural.of(index)).finish());
    }
  }

  @Test
  void theOrderOfAClassIsFixed() {
    CountedClass counted = CountedClass.count(Family.ORDINARY, scores("1 1 2 2")).finish();
    assertEquals(
        "[0001 1000 1100 0110, 0010 1000 0101 1100, 0100 0001 1100 1010, 0100 0010 1001 1100]",
        counted.members(Natural.ZERO, 4).finish().toString());
    Exception fault =
        assertThrows(IllegalArgumentException.class, () -> counted.member(Natural.of(4)));
    assertTrue(fault.getMessage().contains("0 to 3"));
  }

  @Test
  void refusesAClassPastTheBudgetAndOffersTheWalk() {
    Exception fault =
        assertThrows(OverBudgetException.class, () -> count(Family.ORDINARY, regular(41, 20)));
    assertTrue(fault.getMessage().contains("256 MB") && fault.getMessage().contains("walk"));
    Sample sample =
        new Sampling(Family.ORDINARY, regular(41, 20), 1, 1, SamplingMethod.AUTO, new ClassCache())
            .finish();
    assertFalse(sample.exact());
    assertInClass(Family.ORDINARY, regular(41, 20), sample.matrices().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "ordinary, 2 2 2 2 2",
    "ordinary, 1 1 2 3 4 4",
    "loopy, 1 2 2 3",
    "hankel, 1 2 2 3 4 4 5",
    "hankel-loopy, 2 3 3 3 2",
    "skew-hankel, 2 2 4 2 4 2 2",
    "skew-hankel-loopy, 3 2 2 3 3 2",
    "skew-hankel-h-loopy, 3 2 2 3 3 2",
    "skew-hankel-doubly-loopy, 2 3 2 3 2"
  })
  @Tag("sweep")
  void bothSamplersPassAChiSquareTest(String id, String text) {
    Family family = Family.of(id);
    int[] scores = scores(text);
    int cells = Oracle.classes(id, scores.length).get(Ints.asList(scores)).size();
    for (SamplingMethod method : List.of(SamplingMethod.EXACT, SamplingMethod.WALK)) {
      int each = method == SamplingMethod.EXACT ? 400 : 60;
      Sample sample =
          new Sampling(family, scores, 7, each * cells, method, new ClassCache()).finish();
      assertEquals(method == SamplingMethod.EXACT, sample.exact());
      assertUniform(sample.matrices(), cells);
    }
  }

  @Test
  void theWalkIsUniformWhereMembersHaveUnequalNumbersOfMoves() {
    int[] scores = scores("1 2 2 3 4 4 5");
    List<int[][]> members = Oracle.classes("hankel", 7).get(Ints.asList(scores));
    assertTrue(
        members.stream().map(t -> Oracle.neighbours("hankel", t).size()).distinct().count() > 1);
    // Many short walks, so that a bias towards members with more moves would show.
    SeededRandom random = new SeededRandom(3);
    List<Matrix> visited = new ArrayList<>(List.of(Matrix.of(members.get(0))));
    while (visited.size() < 1000 * members.size()) {
      visited.add(
          new SwitchWalk(Family.HANKEL, visited.get(visited.size() - 1), 600, random).finish());
    }
    assertUniform(visited, members.size());
  }

  private static void assertUniform(List<Matrix> drawn, int cells) {
    Map<Matrix, Long> tally =
        drawn.stream().collect(Collectors.groupingBy(m -> m, Collectors.counting()));
    assertEquals(cells, tally.size());
    double expected = (double) drawn.size() / cells;
    double statistic =
        tally.values().stream().mapToDouble(seen -> Math.pow(seen - expected, 2) / expected).sum();
    // The 99.9% point of chi-square, by the Wilson–Hilferty approximation.
    double variance = 2.0 / (9 * (cells - 1));
    double limit = (cells - 1) * Math.pow(1 - variance + 3.09 * Math.sqrt(variance), 3);
    assertTrue(statistic < limit, statistic + " is not below " + limit);
  }

  @Test
  void theSwitchGraphFallsApartWithoutAKindOfMove() {
    CountedClass counted = CountedClass.count(Family.HANKEL, scores("1 2 2 3 4 4 5")).finish();
    SwitchGraph graph = SwitchGraph.of(Family.HANKEL, counted.members(Natural.ZERO, 22).finish());
    List<int[][]> members = graph.members().stream().map(Matrix::toArray).toList();
    var degrees =
        members.stream().mapToInt(t -> Oracle.neighbours("hankel", t).size()).summaryStatistics();
    int diameter =
        members.stream()
            .mapToInt(t -> Collections.max(Oracle.distancesFrom("hankel", t).values()))
            .max()
            .orElseThrow();
    assertEquals(
        new SwitchGraph.Shape(
            (int) degrees.getSum() / 2, 1, degrees.getMin(), degrees.getMax(), diameter),
        graph.shape());
    assertTrue(graph.without(List.of(MoveKind.HANKEL_THREE_CYCLE)).shape().pieces() > 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 31, 32, 33, 70, 200})
  void aSteepBlockOfAnyWidthIsCountedAndNumbered(int n) {
    int[] steep = IntStream.range(0, n).map(i -> Math.max(1, Math.min(n - 2, i))).toArray();
    TournamentClass counted = new TournamentLab().classOf(Family.ORDINARY, steep);
    assertEquals(BigInteger.TWO.pow(n - 2), counted.size());
    BigInteger index = counted.size().divide(BigInteger.valueOf(3));
    assertInClass(Family.ORDINARY, steep, counted.member(index));
    assertEquals(index, counted.indexOf(counted.member(index)));
  }

  @ParameterizedTest
  @EnumSource
  void wideBlocksOfEveryFamilyAgreeWithTheirEstimates(Family family) {
    TournamentLab lab = new TournamentLab();
    int n = family.symmetry() == Symmetry.NONE ? 34 : 45;
    // One upset between the ends of a strict ranking joins all players in one block.
    int far = family.symmetry() == Symmetry.SKEW_HANKEL ? n / 2 - 1 : n - 1;
    Matrix member =
        Games.member(
            family,
            n,
            (i, j) ->
                (i == 0 && j == far)
                    || (family.symmetry() == Symmetry.SKEW_HANKEL && j > n / 2 && i > n - 1 - j));
    TournamentClass counted = lab.classOf(family, member.scores());
    assertEquals(member, counted.member(counted.indexOf(member)));
    assertTrue(
        Block.split(family.symmetry(), Loops.workingScores(family, member.scores())).get(0).wide());
    assertEquals(
        Math.log10(counted.size().doubleValue()),
        lab.estimate(family, member.scores(), 1, 0.1).log10(),
        0.15);
  }
}

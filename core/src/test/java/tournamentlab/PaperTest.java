package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.array;
import static tournamentlab.Fixtures.assertInClass;
import static tournamentlab.Fixtures.assertPath;
import static tournamentlab.Fixtures.forEachSmallClass;
import static tournamentlab.Fixtures.matrix;
import static tournamentlab.Fixtures.scores;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.construction.Step;
import tournamentlab.math.existence.NearlySorted;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Transforms;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.Facts;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/** The numbered examples and theorems of Brualdi and Fritscher. */
class PaperTest {
  private final TournamentLab lab = new TournamentLab();

  private static String chain(Construction construction) {
    return construction.steps().stream()
        .filter(step -> step.remaining().length > 0)
        .map(step -> (step.kind() == Step.Kind.SORT ? "π" : "") + Words.join(step.remaining(), ""))
        .collect(Collectors.joining(" "));
  }

  private static PageState example(int number) {
    return Examples.fromThePaper().stream()
        .filter(e -> e.title().startsWith("Example " + number + ":"))
        .findFirst()
        .orElseThrow()
        .state();
  }

  @Test
  void example13ComesOutCellForCell() {
    Construction built = Construction.of(Family.HANKEL, scores("1 2 2 3 4 4 5"), step -> true);
    assertEquals(matrix("0100000 0010010 1000100 1110000 1101010 1011001 1111100"), built.matrix());
    assertEquals("1223445 122334 2121 π1122 10 π01", chain(built));
  }

  @Test
  void example25ComesOutCellForCell() {
    Construction built = Construction.of(Family.SKEW_HANKEL, scores("2 2 4 2 4 2 2"), step -> true);
    assertEquals(matrix("0100100 0001001 1101010 1000001 0101011 1001000 0010010"), built.matrix());
    assertEquals("2242422 213312 π123321 1111 00", chain(built));
  }

  @Test
  void examples16And29PlayThePapersMovesWhichAreShortest() {
    assertEquals("[□(7,5,3,1), △(3,2,1) △(7,6,5), △(6,4,2)]", labels(example(16).tournaments()));
    assertEquals("[△(1,3,4) △(5,3,2)]", labels(example(29).tournaments()));
    for (Tournaments tournaments : List.of(example(16).tournaments(), example(29).tournaments())) {
      assertPath(tournaments.family(), tournaments.from(), tournaments.to(), tournaments.path());
      assertEquals(
          tournaments.moves().size(),
          lab.shortestPath(tournaments.family(), tournaments.from(), tournaments.to())
              .lowerBound());
    }
  }

  private static String labels(Tournaments tournaments) {
    return tournaments.moves().stream()
        .map(move -> move.label(tournaments.order()))
        .toList()
        .toString();
  }

  @ParameterizedTest
  @CsvSource({"1, 2 3 2 3 2", "2, 2 2 2 2 2", "3, 1 2 2 2 1", "17, 2 3 3 3 2", "19, 1 3 4 2 4 3 1"})
  void theOtherExamplesHaveThePrintedScores(int number, String scores) {
    assertEquals(scores, example(number).query().typed());
  }

  @Test
  void example1HasThePrintedLossesAndColumnSums() {
    Facts facts = lab.facts(example(1).tournaments().from());
    assertEquals(List.of(3, 2, 3, 2, 3), facts.losses());
    assertEquals(List.of(2, 3, 2, 1, 4), facts.columnSums());
  }

  @Test
  void example2HasThePrintedLoopyGraph() {
    Matrix hankel = example(2).tournaments().from();
    assertEquals(matrix("11000 10001 00011 00110 01100"), Transforms.reverseColumns(hankel));
    assertEquals(hankel, Transforms.hankelTranspose(hankel));
  }

  @ParameterizedTest
  @EnumSource
  void theMenusVectorsAreWhatTheyClaim(Family family) {
    assertTrue(lab.count(family, scores(Examples.vector(family, true))).intValue() > 1);
    assertFalse(lab.check(family, scores(Examples.vector(family, false))).exists());
  }

  @Test
  void theorem7IsABijectionAndAnyPlayerCanBeCollapsed() {
    Oracle.classes("loopy", 4)
        .forEach(
            (scores, members) -> {
              int[] expanded = Transforms.expandScores(array(scores));
              assertEquals(
                  members.size(), Oracle.classes("ordinary", 5).get(Ints.asList(expanded)).size());
              for (int[][] rows : members) {
                Board ordinary = Transforms.expand(Matrix.of(rows));
                assertInClass(Family.ORDINARY, expanded, ordinary.toMatrix());
                assertEquals(Matrix.of(rows), Transforms.collapse(ordinary, 0));
                assertInClass(
                    Family.LOOPY,
                    new int[] {expanded[0], expanded[1], expanded[3], expanded[4]},
                    Transforms.collapse(ordinary, 2));
              }
            });
  }

  @Test
  void reversingColumnsExchangesLoopyAndHLoopy() {
    forEachSmallClass(
        Family.SKEW_HANKEL_LOOPY,
        (scores, members) ->
            assertInClass(
                Family.SKEW_HANKEL_H_LOOPY,
                scores,
                Transforms.reverseColumns(Matrix.of(members.get(0)))));
  }

  @ParameterizedTest
  @CsvSource({"ordinary, 6", "hankel, 8", "skew-hankel, 8"})
  void nearlySortedVectorsNeedNoSorting(String id, int n) {
    Family family = Family.of(id);
    int free = family == Family.ORDINARY ? n : n / 2;
    int rounds = family == Family.SKEW_HANKEL ? 2 : 1;
    int accepted = 0;
    for (int code = 0; code < Math.pow(n, free); code++) {
      int[] scores = new int[n];
      for (int i = 0, rest = code; i < free; i++, rest /= n) {
        scores[i] = rest % n;
        if (free < n) {
          scores[n - 1 - i] = rounds == 2 ? scores[i] : n - 1 - scores[i];
        }
      }
      if (NearlySorted.largestDrop(family, scores) <= NearlySorted.tolerance(family, n)) {
        boolean passes = true;
        for (int k = 1, sum = 0; k <= n / rounds; k++) {
          sum += scores[k - 1];
          passes &=
              k == n / rounds ? 2 * sum == rounds * k * (k - 1) : 2 * sum >= rounds * k * (k - 1);
        }
        assertEquals(Oracle.classes(id, n).containsKey(Ints.asList(scores)), passes);
        accepted += passes ? 1 : 0;
      }
    }
    assertTrue(accepted > 20);
    assertEquals(1, NearlySorted.largestDrop(scores("3 2 3 4 3 4")));
  }
}

package tournamentlab.math.isomorphism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.array;
import static tournamentlab.Fixtures.oracleOrder;
import static tournamentlab.Fixtures.randomMember;
import static tournamentlab.Fixtures.regular;
import static tournamentlab.Fixtures.scores;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Oracle;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.page.examples.Shape;
import tournamentlab.result.IsomorphismClass;
import tournamentlab.result.OverBudgetException;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/** Against trying every relabelling, and against published numbers of classes. */
class IsomorphismTest {
  private final TournamentLab lab = new TournamentLab();

  /** Every permutation that keeps the family's mirror pairs. */
  private static List<int[]> relabellings(Family family, int n) {
    List<int[]> found = new ArrayList<>();
    extend(new int[n], 0, found);
    found.removeIf(
        p ->
            family.symmetry() != Symmetry.NONE
                && IntStream.range(0, n).anyMatch(i -> p[i] + p[n - 1 - i] != n - 1));
    return found;
  }

  private static void extend(int[] p, int filled, List<int[]> found) {
    if (filled == p.length) {
      found.add(p.clone());
    }
    for (int next = 0; next < p.length && filled < p.length; next++) {
      p[filled] = next;
      if (Arrays.stream(p, 0, filled).noneMatch(used -> used == p[filled])) {
        extend(p, filled + 1, found);
      }
    }
  }

  private static Matrix relabelled(Matrix matrix, int[] image) {
    int[][] rows = new int[image.length][image.length];
    for (int i = 0; i < image.length; i++) {
      for (int j = 0; j < image.length; j++) {
        rows[image[i]][image[j]] = matrix.get(i, j) ? 1 : 0;
      }
    }
    return Matrix.of(rows);
  }

  private static Matrix shuffled(Family family, Matrix matrix, Random random) {
    int n = matrix.order();
    int[] image = IntStream.range(0, n).toArray();
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    for (int swap = 0; swap < 5 * n; swap++) {
      int i = random.nextInt(n);
      int j = random.nextInt(n);
      if (!mirrored || (2 * i != n - 1 && 2 * j != n - 1)) {
        exchange(image, i, j);
        if (mirrored && i + j != n - 1) {
          exchange(image, n - 1 - i, n - 1 - j);
        }
      }
    }
    return relabelled(matrix, image);
  }

  private static void exchange(int[] values, int i, int j) {
    int kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }

  private void assertFindsTheRelabelling(Family family, Matrix member, Random random) {
    Matrix other = shuffled(family, member, random);
    int[] image = array(lab.isomorphism(family, member, other));
    assertEquals(other, relabelled(member, image));
    for (int i = 0; i < image.length && family.symmetry() != Symmetry.NONE; i++) {
      assertEquals(image.length - 1, image[i] + image[image.length - 1 - i]);
    }
  }

  @ParameterizedTest
  @EnumSource
  void classesAreTheOrbitsOfTheRelabellings(Family family) {
    for (int n = 1; n <= Math.min(7, oracleOrder(family)); n++) {
      List<int[]> all = relabellings(family, n);
      List<Map.Entry<List<Integer>, List<int[][]>>> vectors =
          new ArrayList<>(Oracle.classes(family.id(), n).entrySet());
      vectors.sort(Comparator.comparing(vector -> -vector.getValue().size()));
      for (int v = 0; v < vectors.size(); v += 1 + v / 8) {
        int[] scores = array(vectors.get(v).getKey());
        Set<Matrix> left =
            new HashSet<>(vectors.get(v).getValue().stream().map(Matrix::of).toList());
        for (IsomorphismClass found : lab.isomorphismClasses(family, scores)) {
          List<Matrix> images = all.stream().map(p -> relabelled(found.matrix(), p)).toList();
          assertTrue(left.contains(found.matrix()));
          assertEquals(
              Collections.frequency(images, found.matrix()), found.automorphisms().intValue());
          assertEquals(images.stream().filter(left::remove).count(), found.members().longValue());
        }
        assertEquals(Set.of(), left);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    // OEIS A000568 and A002785, and enumeration.
    "ordinary, 1 1 2 4 12 56 456 6880",
    "loopy, 2 4 12 48 296",
    "hankel, 1 1 2 2 8 12 88 176",
    "hankel-loopy, 2 2 8 8 64 88 1376",
    "skew-hankel, 1 1 2 2 7 7 44 46",
    "skew-hankel-loopy, 1 1 2 2 8 12 88 176",
    "skew-hankel-h-loopy, 1 1 2 2 8 12 88 176",
    "skew-hankel-doubly-loopy, 1 2 4 8 32 88 688"
  })
  void classesNumberAsPublishedAndTheirMembersAddUp(String id, String expected) {
    Family family = Family.of(id);
    int[] counts = scores(expected);
    for (int n = 1; n <= counts.length; n++) {
      int total = 0;
      for (ScoreVectors.Entry vector : ScoreVectors.of(family, n).finish()) {
        List<IsomorphismClass> classes = lab.isomorphismClasses(family, vector.scores());
        total += classes.size();
        assertEquals(
            vector.size().toString(),
            classes.stream()
                .map(IsomorphismClass::members)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .toString());
      }
      assertEquals(counts[n - 1], total, id + " " + n);
    }
  }

  @ParameterizedTest
  @CsvSource({"3^7, 3", "4^9, 15", "5^11, 1223", "2 3 3 4 4 4 5 5 6, 14711", "0 0 3, 0"})
  void singleVectorsHaveAsManyClassesAsNautyFinds(String scores, int classes) {
    assertEquals(classes, lab.isomorphismClasses(Family.ORDINARY, lab.readScores(scores)).size());
  }

  @ParameterizedTest
  @EnumSource
  void aRelabelledMemberIsRecognised(Family family) {
    Random random = new Random(3);
    for (int n : new int[] {1, 2, 5, 8, 9, 33, 64, 200}) {
      assertFindsTheRelabelling(family, randomMember(family, n, random), random);
      assertFindsTheRelabelling(
          family,
          lab.construct(family, lab.readScores(Shape.REGULAR.scores(family, n, 0))),
          random);
    }
  }

  private static Matrix circulant(int n, IntPredicate beatsAhead) {
    return Board.matrix(n, (i, j) -> i != j && beatsAhead.test(Math.floorMod(j - i, n)));
  }

  @Test
  void verySymmetricTournamentsAreToldApart() {
    Random random = new Random(4);
    Matrix paley =
        circulant(199, gap -> IntStream.range(1, 199).anyMatch(root -> root * root % 199 == gap));
    Matrix rotational = circulant(199, gap -> gap < 100);
    // Three copies of three copies of … a 3-cycle, which has 3⁴⁰ automorphisms.
    Matrix nested =
        Board.matrix(
            81,
            (i, j) ->
                IntStream.of(27, 9, 3, 1)
                        .map(unit -> Math.floorMod(j / unit - i / unit, 3))
                        .filter(gap -> gap > 0)
                        .findFirst()
                        .orElse(0)
                    == 1);
    for (Matrix member : List.of(paley, rotational, nested)) {
      assertFindsTheRelabelling(Family.ORDINARY, member, random);
      Move move =
          AvailableMoves.first(
                  Family.ORDINARY, new Board(Symmetry.NONE, member), new int[] {0, 40}, 1)
              .get(0);
      assertNull(
          lab.isomorphism(Family.ORDINARY, member, lab.apply(Family.ORDINARY, member, move)));
    }
    assertNull(lab.isomorphism(Family.ORDINARY, paley, rotational));
    assertNull(lab.isomorphism(Family.ORDINARY, paley, nested));
  }

  @Test
  void limitsAreNamed() {
    assertTrue(
        assertThrows(
                OverBudgetException.class,
                () -> lab.isomorphismClasses(Family.ORDINARY, regular(13, 6)))
            .getMessage()
            .contains("50,000"));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> lab.isomorphismClasses(Family.ORDINARY, regular(201, 100)))
            .getMessage()
            .contains("200"));
  }

  /** The regular tournaments of order 7 have 3, 7 and 21 automorphisms. */
  @Test
  void turningARingChangesNoGame() {
    TournamentLab library = new TournamentLab();
    List<Integer> found = new ArrayList<>();
    for (IsomorphismClass each :
        library.isomorphismClasses(Family.ORDINARY, library.readScores("3^7"))) {
      Rotation rotation = Rotation.of(each.matrix());
      found.add(rotation.turns());
      List<Integer> turned = new ArrayList<>(rotation.seated());
      List<Integer> ring = turned.subList(rotation.centred() ? 1 : 0, turned.size());
      Collections.rotate(ring, ring.size() / rotation.turns());
      int n = turned.size();
      for (int cell = 0; cell < n * n; cell++) {
        assertEquals(
            each.matrix().get(rotation.seated().get(cell / n), rotation.seated().get(cell % n)),
            each.matrix().get(turned.get(cell / n), turned.get(cell % n)));
      }
    }
    assertEquals("3 7 7", Words.join(Ints.sorted(Ints.toArray(found)), " "));
  }
}

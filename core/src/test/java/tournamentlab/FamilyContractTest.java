package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.array;
import static tournamentlab.Fixtures.assertInClass;
import static tournamentlab.Fixtures.assertPath;
import static tournamentlab.Fixtures.forEachSmallClass;
import static tournamentlab.Fixtures.oracleOrder;
import static tournamentlab.Fixtures.randomMember;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.counting.CountedClass;
import tournamentlab.math.counting.SwitchWalk;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.math.game.Validator;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.math.switching.Paths;
import tournamentlab.result.Validation;
import tournamentlab.result.Verdict;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Natural;
import tournamentlab.support.SeededRandom;

/** One contract for all eight families, against the brute-force {@link Oracle}. */
class FamilyContractTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void decidesEveryVector(Family family) {
    for (int n = 1; n <= Math.min(Sweep.WHOLE ? 7 : 6, oracleOrder(family)); n++) {
      Set<List<Integer>> feasible = Oracle.classes(family.id(), n).keySet();
      int base = n < 6 ? n + 3 : n + 1;
      int[] scores = new int[n];
      for (int code = (int) Math.pow(base, n) - 1; code >= 0; code--) {
        for (int i = 0, rest = code; i < n; i++, rest /= base) {
          scores[i] = rest % base;
        }
        assertEquals(
            feasible.contains(Ints.asList(scores)),
            Existence.holds(family, scores),
            () -> Arrays.toString(scores));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesWithAFeasibleVectorThatIsNearestInTheBaseFamilies(Family family) {
    for (int n = 1; n <= oracleOrder(family); n++) {
      List<int[]> feasible =
          Oracle.classes(family.id(), n).keySet().stream().map(Fixtures::array).toList();
      for (int trial = 0; trial < 600; trial++) {
        int[] scores = random.ints(n, 0, 1 + random.nextInt(2 * n + 2)).toArray();
        Verdict verdict = Existence.check(family, scores, Names.NONE);
        assertTrue(
            Oracle.classes(family.id(), n).containsKey(verdict.nearest()), verdict::toString);
        assertEquals(verdict.exists(), verdict.players().isEmpty());
        if (!Loops.isVariant(family)) {
          int least =
              feasible.stream().mapToInt(other -> change(scores, other)).min().orElseThrow();
          assertEquals(least, change(scores, array(verdict.nearest())), Arrays.toString(scores));
        }
      }
    }
  }

  private static int change(int[] from, int[] to) {
    int change = 0;
    for (int i = 0; i < from.length; i++) {
      change += Math.abs(from[i] - to[i]);
    }
    return change;
  }

  @ParameterizedTest
  @EnumSource
  void constructsEveryFeasibleVector(Family family) {
    forEachSmallClass(
        family,
        (scores, members) -> {
          Construction construction = Construction.of(family, scores, step -> true);
          assertInClass(family, scores, construction.matrix());
          assertEquals(construction.matrix(), Construction.member(family, scores));
          assertTrue(construction.after(construction.steps().size() - 1).isComplete());
        });
  }

  @ParameterizedTest
  @EnumSource
  void validatesAsTheDefinitionsDo(Family family) {
    for (int trial = 0; trial < 4000; trial++) {
      int n = 1 + random.nextInt(7);
      int[][] rows =
          randomMember(List.of(Family.values()).get(random.nextInt(8)), n, random).toArray();
      for (int flips = random.nextInt(3); flips > 0; flips--) {
        rows[random.nextInt(n)][random.nextInt(n)] ^= 1;
      }
      Validation validation = Validator.validate(family, Matrix.of(rows), Names.NONE);
      assertEquals(
          Oracle.isMember(family.id(), rows), validation.valid(), Arrays.deepToString(rows));
      assertEquals(validation.valid(), validation.cells().isEmpty());
    }
  }

  @ParameterizedTest
  @EnumSource
  void flipsWholeGames(Family family) {
    for (int n = 1; n <= 7; n++) {
      Matrix member = randomMember(family, n, random);
      for (int cell = 0; cell < n * n; cell++) {
        int[][] expected = member.toArray();
        for (int tied : Games.cells(family, n, cell / n, cell % n)) {
          expected[tied / n][tied % n] ^= 1;
        }
        Matrix flipped = Games.flip(family, member, cell / n, cell % n);
        assertEquals(Matrix.of(expected), flipped);
        assertTrue(Oracle.isMember(family.id(), expected));
        assertEquals(
            Oracle.distance(family.id(), member.toArray(), expected),
            Games.distance(family, member, flipped));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void listsEveryMoveOnceAndInvertsIt(Family family) {
    for (int trial = 0; trial < 300; trial++) {
      int n = 1 + random.nextInt(9);
      Matrix member = randomMember(family, n, random);
      Board board = new Board(family.symmetry(), member);
      List<Move> moves = AvailableMoves.all(family, board);
      List<String> reached = new ArrayList<>();
      for (Move move : moves) {
        Matrix after = Moves.apply(family, member, move);
        int[][] expected = member.toArray();
        assertTrue(
            Oracle.apply(family.id(), expected, move.kind().id(), move.players()), move::toString);
        assertEquals(Matrix.of(expected), after);
        assertEquals(member, Moves.apply(family, after, move.inverse(n)));
        assertThrows(IllegalArgumentException.class, () -> Moves.apply(family, after, move));
        reached.add(Arrays.deepToString(expected));
      }
      assertEquals(Oracle.neighbours(family.id(), member.toArray()).keySet(), Set.copyOf(reached));
      assertEquals(reached.size(), Set.copyOf(reached).size());

      int[] picked = random.ints(1 + random.nextInt(2), 0, n).distinct().toArray();
      assertEquals(
          results(
              family, member, moves.stream().filter(move -> involves(move, n, picked)).toList()),
          results(family, member, AvailableMoves.first(family, board, picked, 1000)));
    }
  }

  private static boolean involves(Move move, int n, int[] picked) {
    return Arrays.stream(picked).allMatch(player -> Ints.contains(Moves.involved(move, n), player));
  }

  private static List<String> results(Family family, Matrix member, List<Move> moves) {
    return moves.stream()
        .map(move -> Moves.apply(family, member, move).toString())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void joinsMembersWithinEveryClass(Family family) {
    forEachSmallClass(
        family,
        (scores, members) -> {
          int size = members.size();
          for (int pair = 0; pair < Math.min(size * size, Sweep.trials(64)); pair++) {
            int code = size <= 8 ? pair : random.nextInt(size * size);
            Matrix from = Matrix.of(members.get(code / size));
            Matrix to = Matrix.of(members.get(code % size));
            assertPath(family, from, to, Paths.quick(family, from, to).finish());
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void countsAndNumbersEveryClass(Family family) {
    forEachSmallClass(
        family,
        (scores, members) -> {
          CountedClass counted = CountedClass.count(family, scores).finish();
          assertEquals(Natural.of(members.size()), counted.size(), Arrays.toString(scores));
          for (int[][] rows : members) {
            Matrix member = Matrix.of(rows);
            assertEquals(member, counted.member(counted.indexOf(member).finish()).finish());
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void holdsAtLargerOrders(Family family) {
    for (int trial = 0; trial < 60; trial++) {
      int n = trial < 2 ? 149 + trial : 9 + random.nextInt(trial < 45 ? 25 : 142);
      Matrix member = randomMember(family, n, random);
      int[] scores = member.scores();
      Matrix built = Construction.member(family, scores);
      assertInClass(family, scores, built);
      assertPath(family, member, built, Paths.quick(family, member, built).finish());
      assertInClass(
          family, scores, new SwitchWalk(family, built, 5000, new SeededRandom(trial)).finish());

      scores[random.nextInt(n)] += 1 + random.nextInt(3 * n);
      int[] nearest = array(Existence.check(family, scores, Names.NONE).nearest());
      assertInClass(family, nearest, Construction.member(family, nearest));
    }
  }

  @ParameterizedTest
  @EnumSource
  void numbersMembersOfLargerClasses(Family family) {
    for (int trial = 0; trial < 25; trial++) {
      Matrix member = randomMember(family, 8 + random.nextInt(8), random);
      CountedClass counted = CountedClass.count(family, member.scores()).finish();
      assertEquals(member, counted.member(counted.indexOf(member).finish()).finish());
      Natural index = counted.size().randomBelow(new SeededRandom(trial));
      assertInClass(family, member.scores(), counted.member(index).finish());
      assertEquals(index, counted.indexOf(counted.member(index).finish()).finish());
    }
  }
}

package tournamentlab.page.exercise.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** King and Path against their definitions, on every small tournament. */
class GivenTournamentTest {
  private static List<int[][]> all(Family family, int n) {
    return Oracle.classes(family.id(), n).values().stream().flatMap(List::stream).toList();
  }

  private static boolean isKing(int[][] t, int king) {
    return IntStream.range(0, t.length)
        .allMatch(
            other ->
                other == king
                    || t[king][other] == 1
                    || IntStream.range(0, t.length)
                        .anyMatch(between -> t[king][between] * t[between][other] == 1));
  }

  @ParameterizedTest
  @CsvSource({"ORDINARY,1", "ORDINARY,5", "LOOPY,4", "HANKEL,5"})
  void justTheKingsCanBeProvedAndTheHintsKnowOne(Family family, int n) {
    for (int[][] t : all(family, n)) {
      King task = King.of(family, Matrix.of(t));
      for (int king = 0; king < n; king++) {
        King work = task.pick(king);
        for (int tries = 0; tries < n * n; tries++) {
          work = tries % n == king ? work : work.pick(tries % n);
        }
        assertEquals(isKing(t, king), work.solved());
        assertEquals(
            !isKing(t, king), task.pick(king).hint(2, Names.NONE).contains("out of reach"));
      }
      assertTrue(task.solution().solved() && isKing(t, task.solution().picks()[0]));
    }
  }

  @ParameterizedTest
  @CsvSource({"ORDINARY,1", "ORDINARY,5", "LOOPY,4", "HANKEL,5"})
  void justThePathsAreSolutionsAndInsertionFindsOne(Family family, int n) {
    Random random = new Random(1);
    for (int[][] t : all(family, n)) {
      HamiltonianPath task = HamiltonianPath.of(family, Matrix.of(t));
      List<Integer> line = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(line, random);
      assertEquals(isPath(t, Ints.toArray(line)), task.after(Ints.toArray(line)).solved());
      for (int placed = 0; placed < n; placed++) {
        assertFalse(task.solved());
        task = task.extended();
      }
      assertTrue(task.solved() && isPath(t, task.picks()));
    }
  }

  private static boolean isPath(int[][] t, int[] line) {
    return Arrays.stream(line).distinct().count() == t.length
        && IntStream.range(1, line.length).allMatch(at -> t[line[at - 1]][line[at]] == 1);
  }

  @Test
  void aSlipIsExplainedAndALinkKeepsTheWork() {
    PageState king =
        SavedState.restore(
            Map.of("exercise", "king", "from", "0110 0011 0001 1000", "picked", List.of(2, 3)));
    assertEquals(
        "No: player 3 loses to player 1. To reach player 1, pick a player who loses to player 2 and beats player 1.",
        Link.open(Link.encode(king)).exercise().feedback(Names.NONE));
    PageState path =
        SavedState.restore(
            Map.of(
                "exercise",
                "path",
                "from",
                "0110 0011 0001 1000",
                "picked",
                List.of(4, 2),
                "gap",
                1));
    HamiltonianPath opened = (HamiltonianPath) Link.open(Link.encode(path)).exercise();
    assertEquals(
        "The line breaks: player 4 loses to player 2. Pick a player again to take it out.",
        opened.feedback(Names.NONE));
    assertArrayEquals(new int[] {3, 0, 1}, opened.pick(0).picks());
  }

  @Test
  void aSkewHankelTournamentIsRefusedWithTheReason() {
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> Exercises.generate(ExerciseKind.KING, Family.SKEW_HANKEL, 6, 1))
            .getMessage()
            .contains("mirror players do not"));
  }
}

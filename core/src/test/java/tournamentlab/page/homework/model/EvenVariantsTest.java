package tournamentlab.page.homework.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Checking;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.Givens;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.Solver;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

class EvenVariantsTest {
  private static final int STUDENTS = 100;

  private static List<List<Exercise>> tasksOfAClass(Assignment assignment) {
    return IntStream.range(0, STUDENTS)
        .mapToObj(
            number ->
                Progress.of(assignment, new Student("Student " + number, "")).attempts().stream()
                    .map(attempt -> attempt.task().exercise())
                    .toList())
        .toList();
  }

  private static Assignment of(ExerciseKind kind, Family family, int order, int count) {
    return new Assignment(
        "",
        true,
        Collections.nCopies(
            count, Practice.of(Exercises.generate(kind, family, order, 1), Names.NONE, 1)));
  }

  @ParameterizedTest
  @EnumSource
  void ofTwoDecideTasksEachStudentHasOneYesAndOneNo(Family family) {
    Set<List<Integer>> feasible = Oracle.classes(family.id(), 5).keySet();
    int firstIsYes = 0;
    for (List<Exercise> tasks : tasksOfAClass(of(ExerciseKind.DECIDE, family, 5, 2))) {
      List<Boolean> verdicts =
          tasks.stream().map(task -> feasible.contains(Ints.asList(task.scores()))).toList();
      assertNotEquals(verdicts.get(0), verdicts.get(1));
      firstIsYes += verdicts.get(0) ? 1 : 0;
      tasks.forEach(task -> assertTrue(task.solution().solved()));
    }
    assertEquals(STUDENTS / 2.0, firstIsYes, STUDENTS / 5.0);
  }

  @Test
  void aNoIsNeverGivenAwayByTheTotalOrByOneOrTwoLowScores() {
    for (List<Exercise> tasks : tasksOfAClass(of(ExerciseKind.DECIDE, Family.ORDINARY, 7, 2))) {
      for (Exercise task : tasks) {
        int[] sorted = Ints.sorted(task.scores());
        assertTrue(
            Ints.sum(sorted) == 21 && sorted[1] > 0 && sorted[6] <= 6, Arrays.toString(sorted));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void noReadyMadeTaskStartsSolvedOrNearlySo(ReadyMade made) {
    for (List<Exercise> tasks : tasksOfAClass(made.assignment())) {
      for (Exercise task : tasks) {
        assertFalse(
            task.solved()
                || (task.unworked() instanceof GivenTournament given
                        ? given.with(Checking.AT_ONCE)
                        : task)
                    .trivial());
        Build board =
            task instanceof Decide decide
                ? decide.witness()
                : task instanceof Build build ? build : null;
        if (board != null) {
          int[] start = board.current().scores();
          int gaps =
              IntStream.range(0, start.length)
                  .map(player -> Math.abs(start[player] - board.scores()[player]))
                  .sum();
          assertTrue(gaps >= 6, made + ": " + Arrays.toString(board.scores()));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyOrderHasVariantsThatCanBeSolved(Family family) {
    for (int order : new int[] {3, 4, 9, 20}) {
      int[] scores = Fixtures.randomMember(family, order, new Random(order)).scores();
      Assignment assignment =
          new Assignment(
              "",
              true,
              Stream.of(ExerciseKind.DECIDE, ExerciseKind.DECIDE, ExerciseKind.BUILD)
                  .map(kind -> Practice.of(Exercises.on(kind, family, scores, 1), Names.NONE, 1))
                  .toList());
      assertEquals(
          0,
          Progress.of(assignment, new Student("Ash", "")).attempts().stream()
              .filter(attempt -> attempt.task().exercise().solved())
              .count());
      assertEquals(1, Solver.progress(assignment, "Ash", 3).mark());
    }
  }

  /**
   * Receipts hold no tasks, so a change to these ids would take the marks from every receipt that
   * is out.
   */
  @Test
  void theVariantsOfVersion2NeverChange() {
    assertEquals(
        List.of(
            "129829f9",
            "67dd1208",
            "b133a7f7",
            "148aff14",
            "e7bcb336",
            "83ba52cf",
            "0e51dd0f",
            "39e36cbf"),
        Arrays.stream(Family.values())
            .map(
                family -> {
                  Matrix member = Games.member(family, 7, (i, j) -> (i * i + 3 * j) % 5 < 2);
                  Family meeting = ExerciseKind.KING.familyFor(family);
                  Matrix met = Games.member(meeting, 7, (i, j) -> (i * j + j) % 3 == 1);
                  List<Practice> tasks =
                      Stream.of(
                              Exercises.on(ExerciseKind.DECIDE, family, member.scores(), 0),
                              Exercises.on(ExerciseKind.DECIDE, family, member.scores(), 0),
                              Exercises.on(ExerciseKind.BUILD, family, member.scores(), 0),
                              ExerciseKind.KING.set(Givens.of(meeting, met, null, 0)),
                              ExerciseKind.PATH.set(Givens.of(meeting, met, null, 0)))
                          .map(each -> Practice.of(each, Names.NONE, 0))
                          .toList();
                  return new Assignment(
                          "",
                          false,
                          new Assignment("", true, tasks).tasksFor(new Student("Ash", "")))
                      .id();
                })
            .toList());
  }
}

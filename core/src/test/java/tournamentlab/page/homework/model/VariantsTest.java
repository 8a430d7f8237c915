package tournamentlab.page.homework.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.math.switching.Paths;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.Solver;
import tournamentlab.page.saved.SavedState;
import tournamentlab.support.Ints;

class VariantsTest {
  @ParameterizedTest
  @EnumSource
  void aVariantHasTheVerdictOfItsTask(Family family) {
    for (int seed = 0; seed < 60; seed++) {
      int n = 4 + seed % 2;
      Set<List<Integer>> feasible = Oracle.classes(family.id(), n).keySet();
      Exercise task = Exercises.generate(ExerciseKind.DECIDE, family, n, seed);
      Exercise variant = task.variant(seed);
      assertEquals(
          feasible.contains(Ints.asList(task.scores())),
          feasible.contains(Ints.asList(variant.scores())));
      assertTrue(variant.solution().solved());
      Exercise build = Exercises.generate(ExerciseKind.BUILD, family, n, seed).variant(seed);
      assertTrue(feasible.contains(Ints.asList(build.scores())));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aVariantHasTheParOfItsTask(Family family) {
    for (int seed = 0; seed < 60; seed++) {
      int n = 4 + seed % 9;
      Switch variant =
          (Switch) Exercises.generate(ExerciseKind.SWITCH, family, n, seed).variant(seed);
      Fixtures.assertInClass(family, variant.scores(), variant.to());
      assertEquals(
          variant.par(),
          n <= 6
              ? Oracle.distancesFrom(family.id(), variant.from().toArray())
                  .get(Arrays.deepToString(variant.to().toArray()))
              : Paths.shortest(family, variant.from(), variant.to()).finish().moves().size());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aClassGetsMostlyDifferentTasksThatCanAllBeSolved(ReadyMade made) {
    Assignment assignment = made.assignment();
    List<List<Practice>> all =
        IntStream.range(0, 30)
            .mapToObj(student -> assignment.tasksFor(new Student("Student " + student, "")))
            .toList();
    for (int index = 0; index < assignment.tasks().size(); index++) {
      Set<Object> different = new HashSet<>();
      for (List<Practice> tasks : all) {
        different.add(SavedState.saveTask(tasks.get(index), true));
        assertFalse(tasks.get(index).exercise().solved());
        assertTrue(tasks.get(index).exercise().solution().solved());
      }
      assertTrue(different.size() >= 8, made + ", task " + index + ": " + different.size());
      assertTrue(
          index == 0 || !assignment.tasks().get(index).exercise().trivial(),
          made + ", task " + index);
    }
  }

  @Test
  void aNameGivesTheSameTasksHoweverItIsTyped() {
    Assignment assignment = Solver.ofEachKind(Family.ORDINARY, 6);
    Function<String, String> tasks =
        name -> new Assignment("", false, assignment.tasksFor(new Student(name, ""))).id();
    assertEquals(tasks.apply("Zoë Ng"), tasks.apply("  ZOE\u0308  ng "));
    assertNotEquals(tasks.apply("Zoë Ng"), tasks.apply("Zoë Ngo"));
  }

  @ParameterizedTest
  @EnumSource
  void theSmallestTasksHaveVariantsToo(Family family) {
    for (int n = 1; n <= 3; n++) {
      int[] scores = Fixtures.randomMember(family, n, new Random(n)).scores();
      assertEquals(
          n, Exercises.on(ExerciseKind.BUILD, family, scores, 1).variant(5).scores().length);
    }
  }
}

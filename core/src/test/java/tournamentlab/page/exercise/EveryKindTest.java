package tournamentlab.page.exercise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.io.json.Json;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Names;

/** What the compiler cannot ask of a new kind of exercise: that what it writes reads back. */
class EveryKindTest {
  private static Exercise task(ExerciseKind kind, Family family) {
    return Exercises.generate(kind, kind.familyFor(family), 6, 7);
  }

  @ParameterizedTest
  @EnumSource
  void aSolutionSurvivesALinkAndAFile(ExerciseKind kind) {
    for (Family family : Family.values()) {
      Exercise solved = task(kind, family).solution();
      PageState state = Examples.opening().withPractice(Practice.of(solved, Names.NONE, 7));
      for (PageState opened :
          List.of(
              Link.open(Link.encode(state)), SavedState.open(Json.write(SavedState.save(state))))) {
        assertEquals(kind, opened.exercise().kind());
        assertEquals(solved.identity(), opened.exercise().identity());
        assertEquals(solved.workCode(), opened.exercise().workCode());
        assertTrue(opened.exercise().solved());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSolutionOfEachVariantSurvivesAReceipt(ExerciseKind kind) {
    for (Family family : Family.values()) {
      Exercise task = task(kind, family);
      for (Exercise posed :
          List.of(
              task.variant(1),
              task.evenVariant(1, true).strict(),
              task.evenVariant(1, false).strict())) {
        String code = posed.solution().workCode();
        assertEquals(kind, posed.kind());
        assertTrue(code.matches("[^,;|]+"), code);
        assertFalse(posed.solved());
        assertTrue(Exercises.withWork(posed, code).solved(), code);
      }
    }
  }
}

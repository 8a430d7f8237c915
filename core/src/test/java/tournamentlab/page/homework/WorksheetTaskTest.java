package tournamentlab.page.homework;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.figure.Exports;
import tournamentlab.figure.Picture;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.exercise.model.WorksheetTask;
import tournamentlab.support.Ints;

class WorksheetTaskTest {
  @ParameterizedTest
  @EnumSource
  void aWorksheetGivesNoGameOfABuildAwayAndEachSolutionHasItsSteps(Family family) {
    for (Practice task : Solver.ofEachKind(family, 6).tasks()) {
      WorksheetTask question = task.exercise().printed(task.names());
      WorksheetTask solution = task.exercise().printedSolution(task.names());
      assertNotEquals(question.text(), solution.text());
      solution.figures().forEach(each -> assertTrue(Exports.svg(each.figure()).contains("<text")));
      if (task.exercise() instanceof Switch pair) {
        assertEquals(pair.par(), solution.steps().size());
      }
      if (task.exercise() instanceof Build) {
        Picture empty = ((TournamentFigure) question.figures().get(0).figure()).picture();
        assertArrayEquals(task.exercise().scores(), Ints.map(Ints.range(6), empty::score));
        assertTrue(IntStream.range(0, 6).allMatch(player -> empty.beaten(player).length == 0));
      }
    }
  }
}

package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.page.exercise.ExerciseAction;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.homework.HomeworkAction.GoToTask;
import tournamentlab.page.homework.HomeworkAction.TakeName;
import tournamentlab.page.homework.HomeworkAction.TypeName;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Rules;
import tournamentlab.page.session.Action;

/** A student who knows nothing, and clicks at random, must not pass a ready-made assignment. */
class BlindClicksTest {
  private static final int STUDENTS = 60;
  private static final int CLICKS_A_TASK = 30;

  /**
   * Every control that can lead towards a solution. Hint, Undo and Start over would waste clicks.
   */
  private static List<Action> controls(Exercise task) {
    int n = task.scores().length;
    List<Action> controls = new ArrayList<>();
    if (task instanceof Build || (task instanceof Decide decide && decide.building() != null)) {
      IntStream.range(0, n * n)
          .filter(cell -> Games.leads(task.family(), n, cell / n, cell % n))
          .forEach(cell -> controls.add(new ExerciseAction.FlipAttempt(cell / n, cell % n)));
      if (task instanceof Decide) {
        controls.add(new ExerciseAction.TakeBackYes());
      }
    } else if (task instanceof Decide) {
      IntStream.range(0, n)
          .forEach(player -> controls.add(new ExerciseAction.PickForProof(player)));
      controls.addAll(List.of(new SayFeasible(true), new SayFeasible(false)));
    } else if (task instanceof Switch pair) {
      AvailableMoves.first(
              task.family(), new Board(task.family().symmetry(), pair.current()), new int[0], 1000)
          .forEach(move -> controls.add(new ExerciseAction.MoveTowardsGoal(move)));
    } else if (((GivenTournament) task).canBeSubmitted()) {
      controls.add(new ExerciseAction.SubmitPicks());
    } else {
      IntStream.range(0, n)
          .forEach(player -> controls.add(new ExerciseAction.PickInTournament(player)));
    }
    return controls;
  }

  private static double markOfBlindStudent(Assignment assignment, int number) {
    Random random = new Random(number);
    FakeBrowser browser =
        new FakeBrowser("page=lab", "state=" + AssignmentLink.of(assignment))
            .act(new TypeName("Student " + number), new TakeName(false));
    for (int task = 0; task < assignment.tasks().size(); task++) {
      browser.act(new GoToTask(task));
      for (int click = 0; click < CLICKS_A_TASK; click++) {
        List<Action> controls = controls(browser.state().exercise());
        browser.act(controls.get(random.nextInt(controls.size())));
      }
    }

    return browser.session().homework().progress().mark();
  }

  private static double meanMark(Assignment assignment) {
    return IntStream.range(0, STUDENTS)
        .mapToDouble(number -> markOfBlindStudent(assignment, number))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void thirtyBlindClicksATaskEarnUnderAFifth(ReadyMade made) {
    double mark = meanMark(made.assignment());
    assertTrue(mark < 0.2, made + ": " + mark);
  }

  /** This shows that the clicks do reach the tasks. */
  @Test
  void theSameClicksEarnFarMoreUnderVersion1() {
    double mark =
        meanMark(new Assignment(Rules.PART_MARKS, "", true, ReadyMade.KINGS.assignment().tasks()));
    assertTrue(mark > 0.4, "" + mark);
  }
}

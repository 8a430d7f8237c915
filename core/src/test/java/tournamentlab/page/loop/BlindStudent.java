package tournamentlab.page.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.session.Action;

/** A student who knows nothing, and clicks at random. */
public final class BlindStudent {
  private BlindStudent() {}

  /** The student's work after so many clicks on each task. */
  public static Progress progress(Assignment assignment, String name, int seed, int clicks) {
    Random random = new Random(seed);
    FakeBrowser browser =
        new FakeBrowser("page=lab", "state=" + AssignmentLink.of(assignment))
            .act(new TypeName(name), new TakeName(false));
    for (int task = 0; task < assignment.tasks().size(); task++) {
      browser.act(new GoToTask(task));
      for (int click = 0; click < clicks; click++) {
        List<Action> controls = controls(browser.state().exercise());
        browser.act(controls.get(random.nextInt(controls.size())));
      }
    }
    return browser.session().homework().progress();
  }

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
}

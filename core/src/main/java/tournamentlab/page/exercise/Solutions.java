package tournamentlab.page.exercise;

import tournamentlab.family.Family;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.switching.Paths;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.page.exercise.model.King;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.support.Names;

/** Finds a solution for any kind of exercise. */
public final class Solutions {
  private Solutions() {}

  public static Exercise of(Exercise task) {
    Family family = task.family();
    return switch (task.kind()) {
      case DECIDE -> decided((Decide) task.unworked());
      case BUILD -> built(task);
      case SWITCH -> {
        Switch pair = (Switch) task;
        yield pair.after(Paths.shortest(family, pair.from(), pair.to()).finish().moves());
      }
      case KING -> ((King) task).solution().submitted();
      case PATH -> {
        HamiltonianPath line = ((HamiltonianPath) task).unworked();
        while (!line.complete()) {
          line = line.extended();
        }
        yield line.submitted();
      }
    };
  }

  private static Decide decided(Decide task) {
    Existence.Fault fault = new Existence(task.family(), task.scores(), Names.NONE).fault();
    if (fault != null) {
      return new Decide(
          task.family(), task.scores(), Decide.Reply.NO, fault.players(), task.witness());
    }
    return (task.witness() == null ? task : task.withWitness(built(task))).answer(true);
  }

  private static Build built(Exercise task) {
    return new Build(
        task.family(), task.scores(), Construction.member(task.family(), task.scores()));
  }
}

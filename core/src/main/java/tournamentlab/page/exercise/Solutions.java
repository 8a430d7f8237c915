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
      case DECIDE -> {
        Existence.Fault fault = new Existence(family, task.scores(), Names.NONE).fault();
        yield fault == null
            ? ((Decide) task).answer(true)
            : new Decide(family, task.scores(), Decide.Reply.NO, fault.players());
      }
      case BUILD -> new Build(family, task.scores(), Construction.member(family, task.scores()));
      case SWITCH -> {
        Switch pair = (Switch) task;
        yield pair.after(Paths.shortest(family, pair.from(), pair.to()).finish().moves());
      }
      case KING -> ((King) task).solution();
      case PATH -> {
        HamiltonianPath line = ((HamiltonianPath) task).unworked();
        while (!line.solved()) {
          line = line.extended();
        }
        yield line;
      }
    };
  }
}

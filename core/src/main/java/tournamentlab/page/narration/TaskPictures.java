package tournamentlab.page.narration;

import tournamentlab.figure.Mark;
import tournamentlab.figure.Marks;
import tournamentlab.figure.Picture;
import tournamentlab.page.exercise.GivenTournament;
import tournamentlab.page.exercise.HamiltonianPath;
import tournamentlab.page.exercise.King;
import tournamentlab.support.Names;

/** The tournament of a King or Path exercise, with the work on it marked. */
public final class TaskPictures {
  private TaskPictures() {}

  public static Picture of(GivenTournament task, Names names) {
    return Picture.of(task.family(), task.tournament(), names)
        .marking(
            marks -> {
              if (task instanceof King king) {
                mark(king, marks);
              } else {
                mark((HamiltonianPath) task, marks);
              }
            });
  }

  private static void mark(King task, Marks.Builder marks) {
    if (task.picks().length == 0) {
      return;
    }
    marks.players(Mark.PICKED, task.picks()[0]);
    for (int index = 0; index < task.proved(); index++) {
      int[] steps = task.twoSteps(index);
      marks.pair(steps[0], steps[1], Mark.MAIN).pair(steps[1], steps[2], Mark.MAIN);
    }
    if (!task.solved()) {
      marks.players(Mark.MIRROR, task.toReach()[task.proved()]);
    }
  }

  private static void mark(HamiltonianPath task, Marks.Builder marks) {
    int[] line = task.picks();
    marks.players(Mark.PICKED, line);
    for (int place = 1; place < line.length; place++) {
      marks.pair(line[place - 1], line[place], task.linked(place) ? Mark.MAIN : Mark.MIRROR);
    }
  }
}

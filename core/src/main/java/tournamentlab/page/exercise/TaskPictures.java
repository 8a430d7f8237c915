package tournamentlab.page.exercise;

import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.page.exercise.model.Checking;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.page.exercise.model.King;
import tournamentlab.support.Names;

/** The tournament of a King or Path exercise, with the work on it highlighted. */
public final class TaskPictures {
  private TaskPictures() {}

  public static Picture of(GivenTournament task, Names names) {
    return Picture.of(task.family(), task.tournament(), names)
        .highlighting(
            highlights -> {
              // Picks that are not yet judged light no arcs, since a blue arc would look approved.
              if (task instanceof King king) {
                highlight(king, highlights);
              } else {
                highlight((HamiltonianPath) task, highlights);
              }
            });
  }

  private static void highlight(King task, Highlights.Builder highlights) {
    if (task.picks().length == 0) {
      return;
    }
    highlights.players(Highlight.PICKED, task.picks()[0]);
    for (int index = 0; task.checking() != Checking.AWAITED && index < task.named(); index++) {
      int[] steps = task.twoSteps(index);
      highlights.pair(steps[0], steps[1], Highlight.MAIN).pair(steps[1], steps[2], Highlight.MAIN);
    }
    if (task.named() < task.toReach().length) {
      highlights.players(Highlight.LIT, task.toReach()[task.named()]);
    }
  }

  private static void highlight(HamiltonianPath task, Highlights.Builder highlights) {
    int[] line = task.picks();
    highlights.players(Highlight.PICKED, line);
    for (int place = 1; task.checking() != Checking.AWAITED && place < line.length; place++) {
      highlights.pair(
          line[place - 1], line[place], task.shownBroken(place) ? Highlight.FAULT : Highlight.MAIN);
    }
  }
}

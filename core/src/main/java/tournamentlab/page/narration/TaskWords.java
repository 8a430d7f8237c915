package tournamentlab.page.narration;

import tournamentlab.family.Family;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.support.Words;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.exercise.ExerciseKind;
import tournamentlab.page.exercise.Switch;

/** A task in a line, for lists. */
public final class TaskWords {
  private TaskWords() {}

  /** "Hankel, scores 2 3 1 4 2 3", or "5 players, par 2". It gives no answer away. */
  public static String of(Exercise task) {
    String players = Words.count(task.scores().length, "player");
    return (task.family() == Family.ORDINARY ? "" : task.family().adjective() + ", ")
        + switch (task.kind()) {
          case DECIDE, BUILD -> "scores " + Words.join(task.scores(), " ");
          case SWITCH -> players + ", in " + Words.count(((Switch) task).par(), "move");
          case KING, PATH -> players;
        };
  }

  /** As {@link #of}, with the verdict of a Decide, for the teacher. */
  public static String withAnswer(Exercise task) {
    return of(task)
        + (task.kind() != ExerciseKind.DECIDE
            ? ""
            : Existence.holds(task.family(), task.scores()) ? " (possible)" : " (impossible)");
  }
}

package tournamentlab.page.homework;

import tournamentlab.family.Family;
import tournamentlab.math.existence.Existence;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.King;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.support.Words;

/** A task in a line, for lists. */
public final class TaskWords {
  private TaskWords() {}

  /**
   * A short description, such as "Hankel, scores 2 3 1 4 2 3" or "5 players, in 2 moves". It gives
   * no answer away.
   */
  static String of(Exercise task) {
    String players = Words.count(task.scores().length, "player");
    return (task.family() == Family.ORDINARY ? "" : task.family().adjective() + ", ")
        + switch (task.kind()) {
          case DECIDE, BUILD -> "scores " + Words.join(task.scores(), " ");
          case SWITCH -> players + ", in " + Words.count(((Switch) task).par(), "move");
          case KING, PATH -> players;
        };
  }

  /**
   * Like {@link #of}, but for the teacher. It adds the answer to a Decide task, and a warning if a
   * King task is trivial.
   */
  public static String withAnswer(Exercise task) {
    if (task instanceof King && Exercises.isTrivial(task)) {
      return of(task) + " (one beats all, so nothing is left to prove)";
    }
    return of(task)
        + (task.kind() != ExerciseKind.DECIDE
            ? ""
            : Existence.holds(task.family(), task.scores()) ? " (possible)" : " (impossible)");
  }
}

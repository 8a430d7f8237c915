package tournamentlab.page.homework;

import tournamentlab.family.Family;
import tournamentlab.math.existence.Existence;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.King;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.homework.model.Assignment;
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
    return family(task)
        + switch (task.kind()) {
          case DECIDE, BUILD -> "scores " + Words.join(task.scores(), " ");
          case SWITCH -> players + ", in " + Words.count(((Switch) task).par(), "move");
          case KING, PATH -> players;
        };
  }

  /**
   * Like {@link #of}, but for the teacher who sets the task. It adds the answer to a Decide task,
   * and a warning if a King task is trivial.
   */
  public static String withAnswer(Assignment assignment, int index) {
    Exercise task = assignment.tasks().get(index).exercise();
    if (task instanceof King && task.trivial()) {
      return of(task) + " (one player beats everyone, so there is nothing to prove)";
    }
    if (task.kind() != ExerciseKind.DECIDE) {
      return of(task);
    }
    return assignment.variants() && assignment.rules().variesVerdicts()
        ? family(task) + Words.count(task.scores().length, "player") + " (the answer varies)"
        : of(task)
            + (Existence.holds(task.family(), task.scores()) ? " (possible)" : " (impossible)");
  }

  private static String family(Exercise task) {
    return task.family() == Family.ORDINARY ? "" : task.family().adjective() + ", ";
  }
}

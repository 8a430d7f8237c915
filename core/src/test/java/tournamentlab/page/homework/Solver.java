package tournamentlab.page.homework;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Student;
import tournamentlab.support.Names;

/**
 * Does tasks as a student who knows the answers would. Its steps are checked by the tasks
 * themselves.
 */
public final class Solver {
  private Solver() {}

  /** A student's progress with the first tasks solved, and one hint on the first. */
  public static Progress progress(Assignment assignment, String name, int solved) {
    Progress progress = Progress.of(assignment, new Student(name, ""));
    for (int index = 0; index < solved; index++) {
      progress = progress.at(index);
      progress =
          progress.with(progress.attempt().after(progress.attempt().task().exercise().solution()));
    }
    return progress.at(0).with(progress.at(0).attempt().hinted());
  }

  /** An assignment with variants, and a task of each kind. */
  public static Assignment ofEachKind(Family family, int order) {
    Assignment assignment = new Assignment("Week 3", true, List.of());
    for (ExerciseKind kind : ExerciseKind.values()) {
      assignment =
          assignment.plus(
              Practice.of(
                  Exercises.generate(kind, kind.familyFor(family), order, 7), Names.NONE, 7));
    }
    return assignment;
  }
}

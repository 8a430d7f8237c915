package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.math.game.Games;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.support.FixedList;
import tournamentlab.support.Names;

/**
 * A title and a list of tasks. Immutable: each edit gives a new one. An edit of the tasks or their
 * variants sets a new assignment, which has the present rules.
 *
 * @param variants whether each student gets tasks of their own, from {@link Exercise#variant}
 * @param tasks exercises with no work on them
 */
public record Assignment(Rules rules, String title, boolean variants, List<Practice> tasks) {
  /**
   * The limit on tasks. With this many, the marks without the work still fit in the space that a
   * course system has for one student.
   */
  static final int MOST_TASKS = 50;

  public static final int LONGEST_TITLE = 120;

  public static final Assignment EMPTY = new Assignment("", false, List.of());

  public Assignment {
    if (tasks.size() > MOST_TASKS) {
      throw new IllegalArgumentException("An assignment has at most " + MOST_TASKS + " tasks.");
    }
    if (title.length() > LONGEST_TITLE) {
      throw new IllegalArgumentException("A title has at most " + LONGEST_TITLE + " characters.");
    }
    tasks = List.copyOf(tasks);
    for (int index = 0; index < tasks.size(); index++) {
      if (rules == Rules.PROOFS && !hasGames(tasks.get(index).exercise())) {
        throw new IllegalArgumentException(
            "Task "
                + (index + 1)
                + " has no games, so it would be solved before the student began. Give it more players.");
      }
    }
  }

  /** A newly set assignment. */
  public Assignment(String title, boolean variants, List<Practice> tasks) {
    this(Rules.PROOFS, title, variants, tasks);
  }

  private static boolean hasGames(Exercise task) {
    int n = task.scores().length;
    return IntStream.range(0, n).anyMatch(other -> Games.plays(task.family(), n, 0, other));
  }

  /** The title as students see it. */
  public String heading() {
    String tidy = Student.oneLine(title);
    return tidy.isEmpty() ? "Homework" : tidy;
  }

  /**
   * An id that tells this assignment from others: a checksum of its tasks and whether it has
   * variants, and in version 1 of its heading too. Receipts and saved work contain the id, so the
   * way it is computed must never change.
   */
  public String id() {
    StringBuilder text =
        new StringBuilder(rules.startOfId(heading())).append(variants ? "\nvariants" : "");
    for (Practice task : tasks) {
      Exercise exercise = task.exercise();
      text.append('\n')
          .append(exercise.kind().id())
          .append(' ')
          .append(exercise.family().id())
          .append(' ')
          .append(exercise.identity());
    }
    return Checksum.written(text.toString());
  }

  /** The tasks that this student gets. */
  public List<Practice> tasksFor(Student student) {
    return !variants
        ? tasks
        : IntStream.range(0, tasks.size())
            .mapToObj(
                index -> Practice.of(rules.variant(tasks, index, student), Names.NONE, index + 1))
            .toList();
  }

  public Assignment withTitle(String typed) {
    return new Assignment(rules, typed, variants, tasks);
  }

  /** The same tasks, set anew under the present rules. */
  public Assignment renewed() {
    return withVariants(variants);
  }

  public Assignment withVariants(boolean on) {
    return new Assignment(title, on, tasks);
  }

  public Assignment plus(Practice task) {
    return new Assignment(title, variants, FixedList.plus(tasks, task.unworked()));
  }

  public Assignment without(int index) {
    List<Practice> rest = new ArrayList<>(tasks);
    rest.remove(index);
    return new Assignment(title, variants, rest);
  }

  /** The assignment with the task at this index and the next task swapped. */
  public Assignment swapping(int index) {
    List<Practice> swapped = new ArrayList<>(tasks);
    Collections.swap(swapped, index, index + 1);
    return new Assignment(title, variants, swapped);
  }
}

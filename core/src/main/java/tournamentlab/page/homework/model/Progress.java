package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.support.Words;

/**
 * One student's work on an assignment.
 *
 * @param current the task that they are on, from 0
 */
public record Progress(Student student, List<Attempt> attempts, int current) {
  public static Progress of(Assignment assignment, Student student) {
    return new Progress(
        student,
        assignment.tasksFor(student).stream()
            .map(task -> Attempt.at(assignment.rules(), task))
            .toList(),
        0);
  }

  /** The mean of the tasks' scores. */
  public double mark() {
    double sum = 0;
    for (Attempt attempt : attempts) {
      sum += attempt.earned();
    }
    return sum / attempts.size();
  }

  /** A score from 0 to 1 as a percentage. A score below 1 is never rounded up to 100. */
  public static String percent(double score, int places) {
    String rounded = Words.decimal(100 * score, places);
    return rounded.equals("100") && score < 1
        ? Words.decimal(100 - Math.pow(10, -places), places)
        : rounded;
  }

  public int solved() {
    return (int) attempts.stream().filter(Attempt::solved).count();
  }

  public int hints() {
    return attempts.stream().mapToInt(Attempt::hints).sum();
  }

  public boolean begun() {
    return attempts.stream().anyMatch(Attempt::begun);
  }

  public Attempt attempt() {
    return attempts.get(current);
  }

  /** With a new attempt at the current task. */
  public Progress with(Attempt attempt) {
    List<Attempt> changed = new ArrayList<>(attempts);
    changed.set(current, attempt);
    return new Progress(student, changed, current);
  }

  /**
   * The progress with this task as the current one. An index beyond either end counts as that end.
   */
  public Progress at(int index) {
    return new Progress(student, attempts, Math.max(0, Math.min(attempts.size() - 1, index)));
  }

  /** Merges in another copy of the same student's work, task by task. The current task stays. */
  public Progress merged(Progress other) {
    return new Progress(
        student,
        IntStream.range(0, attempts.size())
            .mapToObj(index -> attempts.get(index).merged(other.attempts.get(index)))
            .toList(),
        current);
  }

  /**
   * Like {@link #merged}, but if no work has begun here, it goes on where the other copy left off.
   */
  public Progress resuming(Progress other) {
    return merged(other).at(begun() ? current : other.current);
  }

  /** Whether, on some task, this copy has a mark, a hint or a wrong answer that the other lacks. */
  public boolean isAheadOf(Progress other) {
    return IntStream.range(0, attempts.size())
        .anyMatch(index -> attempts.get(index).isAheadOf(other.attempts.get(index)));
  }

  /** Whether every task has earned all that it can. */
  public boolean allSolved() {
    return solved() == attempts.size();
  }

  /**
   * The progress as it goes into a receipt, with only the best work and the counts for each task.
   */
  public Progress atItsBest() {
    return new Progress(student, attempts.stream().map(Attempt::atItsBest).toList(), 0);
  }
}

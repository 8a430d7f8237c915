package tournamentlab.page.homework.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Practice;

/**
 * A student's work on one task.
 *
 * @param work where the work stands; null until they first act
 * @param best the work that earned the most, which later work cannot undo
 * @param earned the score of the best work; more, where that work had to be dropped for room
 */
public record Attempt(
    Practice task, @Nullable Exercise work, @Nullable Exercise best, double earned, int hints) {
  static Attempt at(Practice task) {
    return new Attempt(task, null, null, 0, 0);
  }

  public Attempt after(Exercise next) {
    double score = next.score();
    return new Attempt(
        task,
        next,
        best == null || score >= best.score() ? next : best,
        Math.max(earned, score),
        hints);
  }

  public Attempt hinted() {
    return withHints(hints + 1);
  }

  Attempt withHints(int count) {
    return new Attempt(task, work, best, earned, count);
  }

  Attempt earning(double score) {
    return new Attempt(task, work, best, Math.max(earned, score), hints);
  }

  /** With what another copy of this attempt has earned. Work under way here stays. */
  Attempt merged(Attempt other) {
    Attempt both = other.best == null ? this : after(other.best);
    Exercise latest =
        work == null || (other.work != null && other.work.solved()) ? other.work : work;
    return (latest == null ? both : both.after(latest))
        .earning(other.earned)
        .withHints(Math.max(hints, other.hints));
  }

  /** With just what a receipt can prove. */
  Attempt atItsBest() {
    return (best == null ? at(task) : at(task).after(best)).withHints(hints);
  }

  public boolean begun() {
    return work != null || earned > 0;
  }

  /** The exercise to show. */
  public Practice practice() {
    return new Practice(
        work == null ? task.exercise() : work, task.names(), task.seed(), hints, false);
  }
}

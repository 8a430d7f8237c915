package tournamentlab.page.homework.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Practice;

/**
 * A student's work on one task.
 *
 * @param work the latest work; null until the student first acts
 * @param best the work with the highest score so far, which is kept even if later work is worse
 * @param earned the score of the best work. It can be higher than the score of {@code best} if the
 *     best work was left out of a save for lack of room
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

  /**
   * Merges in another copy of this attempt, such as one from another tab. The result has the higher
   * score and the higher number of hints. Its current work is this attempt's, unless there is none
   * or the other copy is solved.
   */
  Attempt merged(Attempt other) {
    Attempt both = other.best == null ? this : after(other.best);
    Exercise latest =
        work == null || (other.work != null && other.work.solved()) ? other.work : work;
    return (latest == null ? both : both.after(latest))
        .earning(other.earned)
        .withHints(Math.max(hints, other.hints));
  }

  /**
   * The attempt reduced to its best work and its hints, as it goes into a receipt. The score is
   * worked out from that work alone, so any score without work to prove it is dropped.
   */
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

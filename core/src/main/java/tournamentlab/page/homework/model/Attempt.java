package tournamentlab.page.homework.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.support.Words;

/**
 * A student's work on one task.
 *
 * @param work the latest work; null until the student first acts
 * @param best the work that has got furthest, which is kept even if later work is worse
 * @param earned the task's mark, from 0 to 1. It can be more than {@code best} earns, if the best
 *     work was left out of a save for lack of room
 * @param wrong how many wrong answers were submitted before the task was solved
 */
public record Attempt(
    Rules rules,
    Practice task,
    @Nullable Exercise work,
    @Nullable Exercise best,
    double earned,
    int hints,
    int wrong) {
  /** Further wrong answers are not counted. The task is worth next to nothing by then. */
  static final int MOST_WRONG = 99;

  static Attempt at(Rules rules, Practice task) {
    return new Attempt(rules, task.after(rules.posed(task.exercise())), null, null, 0, 0, 0);
  }

  /** The attempt with its counts of hints and wrong answers, but with no work and no mark. */
  Attempt blank() {
    return new Attempt(rules, task, null, null, 0, hints, wrong);
  }

  /** The most that the task can still earn. Each wrong answer halves it. */
  public double worth() {
    return Math.pow(0.5, wrong);
  }

  /** Whether the task has earned all that it can. */
  public boolean solved() {
    return earned >= worth();
  }

  /** What the latest work earns by itself. */
  public double earnedNow() {
    return work == null ? 0 : markOf(work);
  }

  double markOf(Exercise done) {
    return rules.credit(done) * worth();
  }

  public Attempt after(Exercise next) {
    return new Attempt(
        rules,
        task,
        next,
        best == null || next.score() >= best.score() ? next : best,
        Math.max(earned, markOf(next)),
        hints,
        wrong);
  }

  /** Like {@link #after}, for an answer that has just been submitted. A wrong one is counted. */
  public Attempt answering(Exercise answer) {
    return counting(hints, answer.refuted() && !solved() ? Math.min(MOST_WRONG, wrong + 1) : wrong)
        .after(answer);
  }

  public Attempt hinted() {
    return counting(hints + 1, wrong);
  }

  Attempt counting(int newHints, int newWrong) {
    return new Attempt(rules, task, work, best, earned, newHints, newWrong);
  }

  Attempt earning(double score) {
    return new Attempt(rules, task, work, best, Math.max(earned, score), hints, wrong);
  }

  /**
   * Merges two copies of an attempt, such as those of two tabs. The result has the higher mark, the
   * work that has got further, and the higher count of hints. Wrong answers in one copy do not
   * lower a mark that the other has already earned.
   */
  Attempt merged(Attempt other) {
    int charged =
        !solved() && !other.solved()
            ? Math.max(wrong, other.wrong)
            : earned >= other.earned ? wrong : other.wrong;
    return new Attempt(
        rules,
        task,
        further(work, other.work),
        further(best, other.best),
        Math.max(earned, other.earned),
        Math.max(hints, other.hints),
        charged);
  }

  private static @Nullable Exercise further(@Nullable Exercise first, @Nullable Exercise second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    // Picks that are not yet submitted have no score, but more of them make a longer code.
    boolean longer = second.workCode().length() > first.workCode().length();
    return second.score() > first.score() || (second.score() == first.score() && longer)
        ? second
        : first;
  }

  /** Whether this copy has a mark, a hint or a wrong answer that the other lacks. */
  public boolean isAheadOf(Attempt other) {
    return earned > other.earned || hints > other.hints || (wrong > other.wrong && !other.solved());
  }

  /**
   * The attempt reduced to its best work and its counts, as it goes into a receipt. The mark is
   * worked out from that work alone, so any mark without work to prove it is dropped.
   */
  Attempt atItsBest() {
    return best == null ? blank() : blank().after(best);
  }

  /** Whether the student has a whole answer on screen, and has not submitted it. */
  public boolean awaitsSubmitting() {
    return work != null && work.canBeSubmitted();
  }

  public boolean begun() {
    return work != null || earned > 0 || wrong > 0;
  }

  /** The exercise to show. */
  public Practice practice() {
    return new Practice(
        work == null ? task.exercise() : work, task.names(), task.seed(), hints, false);
  }

  /**
   * The wrong answers and the hints, such as "1 wrong answer, 2 hints"; empty if there are none.
   */
  public String counts() {
    return (wrong == 0 ? "" : Words.count(wrong, "wrong answer") + (hints == 0 ? "" : ", "))
        + (hints == 0 ? "" : Words.count(hints, "hint"));
  }
}

package tournamentlab.page.host.model;

import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.saved.Link;
import tournamentlab.page.state.PageState;

/**
 * What a host has been told of the exercise that it set.
 *
 * @param task the link of that exercise without any work, or of the assignment. Saved work is
 *     restored only if it is for the same task
 * @param earned the best score so far, on that exercise or on any that the student went on to
 * @param asked whether the host has been asked for saved work
 * @param begun whether the student has done any work, or saved work has been restored. From then
 *     on, saved work that arrives does not replace the work on screen
 * @param reports how many reports have been sent
 */
public record HostScore(String task, double earned, boolean asked, boolean begun, int reports) {
  public static final HostScore NONE = new HostScore("", 0, true, false, 0);

  /**
   * The link of the state's exercise with all work removed, which identifies the task. It is empty
   * if the state has no exercise.
   */
  public static String taskOf(PageState state) {
    Practice practice = state.practice();
    return practice == null ? "" : Link.encode(state.withPractice(practice.unworked()));
  }

  /**
   * The record after the host has set this state. A different task starts a fresh record. Setting
   * the same task again keeps the record, with the score that has been earned.
   */
  public HostScore afterSetting(PageState state) {
    return afterSetting(taskOf(state));
  }

  /** Like {@link #afterSetting(PageState)}, given the link of an exercise or of an assignment. */
  public HostScore afterSetting(String set) {
    return set.equals(task) ? this : new HostScore(set, 0, set.isEmpty(), false, reports);
  }

  public HostScore afterAsking() {
    return new HostScore(task, earned, true, begun, reports);
  }

  public HostScore earning(double score) {
    return new HostScore(task, Math.max(earned, score), asked, true, reports);
  }

  public HostScore afterReport() {
    return new HostScore(task, earned, asked, begun, reports + 1);
  }
}

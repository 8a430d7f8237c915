package tournamentlab.page.host.model;

import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.saved.Link;
import tournamentlab.page.state.PageState;

/**
 * What a host has been told of the exercise that it set.
 *
 * @param task the link of that exercise without any work, which saved work must match
 * @param earned the best score so far, on it or in further practice
 * @param asked whether the host has been asked for saved work
 * @param begun whether the student has acted, or saved work has come, so that no more is taken in
 * @param reports how many reports have been sent
 */
public record Reported(String task, double earned, boolean asked, boolean begun, int reports) {
  public static final Reported NONE = new Reported("", 0, true, false, 0);

  /** The link that stands for the state's exercise, whatever work it holds; empty without one. */
  public static String taskOf(PageState state) {
    Practice practice = state.practice();
    return practice == null ? "" : Link.encode(state.withPractice(practice.unworked()));
  }

  /**
   * The record once the host has set this state. Setting the same task again takes nothing away.
   */
  public Reported afterSetting(PageState state) {
    return afterSetting(taskOf(state));
  }

  /** As for a state, with the link of an exercise or of an assignment. */
  public Reported afterSetting(String set) {
    return set.equals(task) ? this : new Reported(set, 0, set.isEmpty(), false, reports);
  }

  public Reported afterAsking() {
    return new Reported(task, earned, true, begun, reports);
  }

  public Reported earning(double score) {
    return new Reported(task, Math.max(earned, score), asked, true, reports);
  }

  public Reported afterReport() {
    return new Reported(task, earned, asked, begun, reports + 1);
  }
}

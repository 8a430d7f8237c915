package tournamentlab.page.host;

import java.util.LinkedHashMap;
import java.util.Map;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.host.model.HostScore;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Ints;

/**
 * Tells the host what an action has done, by the element's events and by {@link Splice}. The names
 * and members of the events are public.
 */
public final class HostEvents {
  private HostEvents() {}

  public static Session report(Session before) {
    Session session = announceChange(Splice.askForWork(before));
    return switch (session.activity()) {
      case NONE -> session;
      case HINT -> reportHint(session);
      case WORK, ANSWER -> reportWork(session);
    };
  }

  /** Fires {@code lab-change} if the host has not heard of the state. */
  private static Session announceChange(Session session) {
    PageState state = session.state();
    if (state.equals(session.published().announced()) || session.surroundings() == null) {
      return session;
    }
    int[] scores = state.scores();
    Map<String, Object> detail = new LinkedHashMap<>();
    detail.put("family", state.family().id());
    detail.put("scores", scores == null ? null : Ints.asList(scores));
    detail.put("view", state.view().id());
    detail.put("step", state.step());
    return session
        .withPublished(session.published().announcing(state))
        .asking(browser -> browser.fire("lab-change", detail));
  }

  /** Fires {@code lab-result}, and sends the score to the parent page. */
  private static Session reportWork(Session session) {
    Exercise exercise = session.state().exercise();
    Homework homework = session.homework();
    Progress progress = homework == null ? null : homework.studentsProgress();
    if (exercise == null || (homework != null && progress == null)) {
      return session;
    }
    HostScore hostScore =
        session.hostScore().earning(progress == null ? exercise.score() : progress.mark());
    Map<String, Object> detail = new LinkedHashMap<>();
    detail.put("exercise", exercise.kind().id());
    detail.put("score", progress == null ? exercise.score() : progress.attempt().earnedNow());
    detail.put("solved", exercise.solved());
    detail.put("earned", hostScore.earned());
    if (progress != null) {
      detail.put("task", progress.current() + 1);
    }
    return Splice.report(
        session.withHostScore(hostScore).asking(browser -> browser.fire("lab-result", detail)));
  }

  /**
   * Reports that a hint was taken, where that matters. A hint changes no score, but homework counts
   * hints. So if the parent page already keeps the student's work, it is sent the new count.
   */
  private static Session reportHint(Session session) {
    Homework homework = session.homework();
    return homework != null && homework.studentsProgress() != null && session.hostScore().begun()
        ? Splice.report(session)
        : session;
  }
}

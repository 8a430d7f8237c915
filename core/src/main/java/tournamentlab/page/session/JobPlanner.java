package tournamentlab.page.session;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Operation;
import tournamentlab.support.Words;

/** Starts the jobs that a session needs, takes their answers in, and stops all other jobs. */
public final class JobPlanner {
  private static final int TYPING_PAUSE_MILLIS = 200;

  private JobPlanner() {}

  /**
   * Brings the session's jobs into line with what {@code needsOf} lists for it: starts the missing
   * jobs, takes in the answers that have come, and drops every other job.
   */
  public static Session settle(
      Session start, Function<Session, List<Need<?>>> needsOf, ClassCache cache) {
    Session session = meetAll(start, needsOf, cache);
    return releaseClipboard(
        dropAllBut(
            session, needsOf.apply(session).stream().<Operation<?>>map(Need::operation).toList()));
  }

  /** Starts each job that is missing, and takes in each answer that has come. */
  static Session meetAll(
      Session start, Function<Session, List<Need<?>>> needsOf, ClassCache cache) {
    Session session = start;
    List<Need<?>> needs = needsOf.apply(session);
    // Taking in an answer can change what else is needed. So after each change the needs are listed
    // again, and the loop starts from the first.
    for (int at = 0; at < needs.size(); at++) {
      Session next = meet(session, needs.get(at), cache);
      if (!next.equals(session)) {
        session = next;
        needs = needsOf.apply(session);
        at = -1;
      }
    }
    return session;
  }

  /** Starts a job or takes its answer in; the same session if there is nothing to do. */
  private static <T> Session meet(Session session, Need<T> need, ClassCache cache) {
    Jobs jobs = session.jobs();
    Answer<T> answer = jobs.find(need.operation());
    if (answer == null) {
      return start(session, need, cache);
    }
    BiFunction<Session, T, Session> then = need.then();
    T value = answer.value();
    if (then == null || value == null) {
      return session;
    }
    return then.apply(
        need.equals(jobs.request()) ? session.withJobs(jobs.withRequest(null)) : session, value);
  }

  private static <T> Session start(Session session, Need<T> need, ClassCache cache) {
    int ticket = session.jobs().lastTicket() + 1;
    Answer<T> answer = Answer.awaited(ticket, need.operation());
    if (need.pace() != Need.Pace.AT_ONCE) {
      int delay = need.pace() == Need.Pace.AFTER_PAUSE ? TYPING_PAUSE_MILLIS : 0;
      return session
          .withJobs(session.jobs().plus(answer))
          .asking(browser -> browser.startJob(ticket, need.operation(), delay));
    }
    try {
      answer = answer.done(need.operation().run(cache));
    } catch (IllegalArgumentException fault) {
      answer = answer.ended(Answer.Status.of(fault), Words.message(fault));
    }
    return session.withJobs(session.jobs().plus(answer));
  }

  private static Session dropAllBut(Session session, List<Operation<?>> wanted) {
    Session next =
        session.withJobs(session.jobs().keeping(answer -> wanted.contains(answer.operation())));
    for (Answer<?> answer : session.jobs().answers()) {
      if (answer.running() && !wanted.contains(answer.operation())) {
        next = next.asking(browser -> browser.stopJob(answer.ticket()));
      }
    }
    return next;
  }

  private static Session releaseClipboard(Session session) {
    Answer<?> request = session.jobs().ofRequest();
    return session.delivery().copying() && (request == null || !request.running())
        ? session.withDelivery(DeliveryStatus.NONE).asking(Browser::abandonCopy)
        : session;
  }
}

package tournamentlab.page.session;

import tournamentlab.operation.Packet;

/** What happens to jobs that run in the background. */
public sealed interface JobAction extends Action {
  /** The engine reports a job's progress, its result or its failure. */
  record JobNews(int ticket, Answer.Status status, Packet packet) implements JobAction {
    @Override
    public Session applyTo(Session session) {
      return session.withJobs(
          session.jobs().changing(ticket, answer -> answer.hearing(status, packet)));
    }
  }

  /**
   * Stops a job. It is not started again until the user retries it, or the page needs the answer to
   * a different operation.
   */
  record CancelJob(int ticket) implements JobAction {
    @Override
    public Session applyTo(Session session) {
      return session
          .withJobs(
              session.jobs().changing(ticket, answer -> answer.ended(Answer.Status.CANCELLED, "")))
          .asking(browser -> browser.stopJob(ticket));
    }
  }

  /** Forgets a job that has ended, so that it is started again. */
  record RetryJob(int ticket) implements JobAction {
    @Override
    public Session applyTo(Session session) {
      return session.withJobs(
          session.jobs().keeping(answer -> answer.ticket() != ticket || answer.running()));
    }
  }
}

package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;
import tournamentlab.operation.Packet;
import tournamentlab.result.OverBudgetException;

/**
 * What is known so far of one operation.
 *
 * @param permille the progress in thousandths; −1 until the job has run long enough to report any
 * @param value the result, or null while there is none
 * @param error why it failed, or empty
 */
public record Answer<T>(
    int ticket,
    Operation<T> operation,
    Status status,
    int permille,
    @Nullable T value,
    String error) {
  /** What has become of a job. */
  public enum Status {
    RUNNING,
    DONE,
    CANCELLED,
    FAILED,
    /** Failed because the class cannot be counted. */
    OVER_BUDGET;

    /** The status of a job that threw this. */
    public static Status of(RuntimeException fault) {
      return fault instanceof OverBudgetException ? OVER_BUDGET : FAILED;
    }
  }

  static <T> Answer<T> awaited(int ticket, Operation<T> operation) {
    return new Answer<>(ticket, operation, Status.RUNNING, -1, null, "");
  }

  public boolean running() {
    return status == Status.RUNNING;
  }

  Answer<T> done(T result) {
    return new Answer<>(ticket, operation, Status.DONE, permille, result, "");
  }

  Answer<T> ended(Status how, String why) {
    return new Answer<>(ticket, operation, how, permille, null, why);
  }

  /**
   * The answer after a report from the engine. The packet holds the progress in thousandths if the
   * job is still running, the result if it is done, and a message otherwise.
   */
  Answer<T> hearing(Status news, Packet packet) {
    return switch (news) {
      case RUNNING -> new Answer<>(ticket, operation, news, packet.number(), null, "");
      case DONE -> done(packet.get(operation.answers()));
      case CANCELLED, FAILED, OVER_BUDGET -> ended(news, packet.text());
    };
  }
}

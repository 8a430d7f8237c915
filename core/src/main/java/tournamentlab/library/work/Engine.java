package tournamentlab.library.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import tournamentlab.library.support.Job;
import tournamentlab.library.support.Words;
import tournamentlab.result.OverBudgetException;
import tournamentlab.result.WinCountsException;

/** Runs the page's jobs a slice at a time, in turn. A worker drives one; so can the main thread. */
public final class Engine {
  /** What became of a job. */
  public enum Outcome {
    PROGRESS,
    DONE,
    FAILED,
    /** Failed because the class cannot be counted. */
    OVER_BUDGET,
    /** Failed because the cells count wins. */
    WIN_COUNTS
  }

  /** Hears of a job. The packet is the answer, the progress in thousandths, or the message. */
  public interface Listener {
    void hear(int id, Outcome outcome, Packet packet);
  }

  private record Running(int id, Job<Packet> job) {}

  private final Services services = new Services();
  private final List<Running> queue = new ArrayList<>();
  private final Listener listener;

  public Engine(Listener listener) {
    this.listener = listener;
  }

  /** Starts a job, in place of any that is running under the same id. */
  public void start(int id, Packet request) {
    cancel(id);
    queue.add(0, new Running(id, Job.of(() -> request).then(services::job)));
  }

  /** Runs a task to its end at once, for work that is known to be brief. */
  public <T> T now(Task<T> task) {
    return task.answer().apply(services.job(task.request()).finish());
  }

  /** The outcome of a job that threw this. */
  public static Outcome outcomeOf(RuntimeException fault) {
    return fault instanceof OverBudgetException
        ? Outcome.OVER_BUDGET
        : fault instanceof WinCountsException ? Outcome.WIN_COUNTS : Outcome.FAILED;
  }

  public void cancel(int id) {
    queue.removeIf(running -> running.id() == id);
  }

  public boolean busy() {
    return !queue.isEmpty();
  }

  /** Gives the next job slices until {@code timeLeft} says to stop, and reports on it. */
  public void turn(BooleanSupplier timeLeft) {
    if (queue.isEmpty()) {
      return;
    }
    Running running = queue.remove(0);
    Outcome outcome = Outcome.DONE;
    Packet packet;
    try {
      do {
        packet = running.job().advance();
      } while (packet == null && timeLeft.getAsBoolean());
    } catch (RuntimeException fault) {
      outcome = outcomeOf(fault);
      packet = new Packet().put(Words.message(fault));
    }
    if (packet == null) {
      queue.add(running);
      outcome = Outcome.PROGRESS;
      packet = new Packet().put((int) (1000 * running.job().progress()));
    }
    listener.hear(running.id(), outcome, packet);
  }
}

package tournamentlab.page.loop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Operation;
import tournamentlab.operation.OperationKind;
import tournamentlab.operation.Packet;
import tournamentlab.page.marking.Marking;
import tournamentlab.page.session.Answer;
import tournamentlab.support.Job;
import tournamentlab.support.Words;

/**
 * Runs operations in short slices, with the jobs taking turns. An engine usually runs in a worker,
 * but it can also run on the main thread.
 */
public final class Engine {
  /** Receives the reports on jobs. {@code Answer.hearing} says what the packet holds. */
  public interface Listener {
    void hear(int id, Answer.Status status, Packet packet);
  }

  private record Running(int id, Job<Packet> job) {}

  private final ClassCache cache = new ClassCache();
  private final Deque<Running> queue = new ArrayDeque<>();
  private final Listener listener;

  public Engine(Listener listener) {
    this.listener = listener;
  }

  /** The operation in a message that a worker has been sent. */
  public static Operation<?> read(Packet request) {
    return OperationKind.read(request, Marking::read);
  }

  /** Starts a job, in place of any that is running under the same id. */
  public void start(int id, Operation<?> operation) {
    cancel(id);
    queue.addFirst(new Running(id, packed(operation)));
  }

  /**
   * A job that runs the operation and packs its answer. The operation's own job is not created
   * until the first slice runs. So if creating it throws because of bad input, that is reported
   * like any other failure.
   */
  private <T> Job<Packet> packed(Operation<T> operation) {
    return Job.of(() -> cache)
        .then(operation::job)
        .map(answer -> new Packet().put(operation.answers(), answer));
  }

  public void cancel(int id) {
    queue.removeIf(running -> running.id() == id);
  }

  public boolean busy() {
    return !queue.isEmpty();
  }

  /**
   * Runs slices of the next job until it ends or {@code timeLeft} returns false, and then reports
   * on the job to the listener.
   */
  public void turn(BooleanSupplier timeLeft) {
    if (queue.isEmpty()) {
      return;
    }
    Running running = queue.removeFirst();
    Answer.Status status = Answer.Status.DONE;
    Packet packet;
    try {
      do {
        packet = running.job().advance();
      } while (packet == null && timeLeft.getAsBoolean());
    } catch (RuntimeException fault) {
      status = Answer.Status.of(fault);
      packet = new Packet().put(Words.message(fault));
    }
    if (packet == null) {
      queue.addLast(running);
      status = Answer.Status.RUNNING;
      packet = new Packet().put((int) (1000 * running.job().progress()));
    }
    listener.hear(running.id(), status, packet);
  }
}

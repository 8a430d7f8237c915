package tournamentlab.web.jobs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.operation.Operation;
import tournamentlab.operation.Packet;
import tournamentlab.page.loop.Engine;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.JobAction.JobNews;
import tournamentlab.support.Ids;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Runs long jobs on an engine that all elements of a page share. The engine runs in a single worker
 * or, where the host forbids workers, in short slices on the main thread. The shared parts are
 * static, and each element has its own instance through which it starts and stops its jobs.
 */
public final class Background {
  /**
   * A job that has not finished yet. Its operation is kept because a host may refuse the worker
   * only after the job has been sent, and the job must then be started again on the main thread.
   */
  private record Pending(Background owner, int ticket, Operation<?> operation) {}

  private static final Map<Integer, Pending> pending = new LinkedHashMap<>();
  private static final Set<Background> users = new HashSet<>();
  private static String workerSource = "";
  private static @Nullable String workerAddress;
  private static @Nullable JSObject worker;
  private static @Nullable Pump fallback;
  private static boolean refused;
  private static int lastId;

  private final Consumer<Action> dispatcher;

  public Background(Consumer<Action> dispatcher) {
    this.dispatcher = dispatcher;
  }

  /**
   * Sets the source text of the worker's script. The worker is started from a blob of this text,
   * which works even if the page is opened from file:// or the lab's script comes from another
   * origin.
   */
  public static void useSource(String source) {
    workerSource = source;
  }

  /**
   * Runs inside the worker, where it takes jobs from the page and posts back their progress and
   * results. A message with an empty packet cancels the job with that id.
   */
  public static void serve() {
    Pump pump =
        new Pump(
            (id, status, packet) -> {
              JSObject message = Values.message(id, packet);
              Values.set(message, "status", Values.of(Ids.of(status)));
              Platform.post(null, message);
            },
            60);
    Platform.listenInWorker(
        event -> {
          JSObject message = Values.get(event, "data");
          Packet request = Values.packet(message);
          if (request.arrays().isEmpty()) {
            pump.cancel(idOf(message));
          } else {
            pump.start(idOf(message), Engine.read(request));
          }
        });
  }

  private static int idOf(@Nullable JSObject message) {
    return (int) Values.number(Values.get(message, "id"));
  }

  public void start(int ticket, Operation<?> operation, int delayMillis) {
    users.add(this);
    int id = ++lastId;
    pending.put(id, new Pending(this, ticket, operation));
    // The job is sent in a later task, because sending may have to start the worker, which takes
    // too long to fit into the frame that is being drawn.
    Platform.later(unused -> send(id), delayMillis);
  }

  private static void send(int id) {
    Pending job = pending.get(id);
    if (job == null) {
      return;
    }
    if (worker == null && !refused) {
      workerAddress =
          workerAddress == null
              ? Platform.addressOf(Platform.blob(Values.of(workerSource), "text/javascript"))
              : workerAddress;
      worker =
          Platform.worker(
              workerAddress, event -> hearWorker(Values.get(event, "data")), event -> fallBack());
      refused = worker == null;
    }
    if (worker != null) {
      Platform.post(worker, Values.message(id, job.operation().request()));
    } else {
      fallback = fallback == null ? new Pump(Background::hear, 10) : fallback;
      fallback.start(id, job.operation());
    }
  }

  private static void hearWorker(@Nullable JSObject message) {
    hear(
        idOf(message),
        Ids.parse(Answer.Status.values(), Values.text(Values.get(message, "status")), "status"),
        Values.packet(message));
  }

  private static void hear(int id, Answer.Status status, Packet packet) {
    Pending job = status == Answer.Status.RUNNING ? pending.get(id) : pending.remove(id);
    if (job != null) {
      job.owner().dispatcher.accept(new JobNews(job.ticket(), status, packet));
    }
  }

  private static void fallBack() {
    refused = true;
    stopWorker();
    new ArrayList<>(pending.keySet()).forEach(Background::send);
  }

  public void stop(int ticket) {
    for (int id : new ArrayList<>(pending.keySet())) {
      Pending job = pending.get(id);
      if (job != null && job.owner().equals(this) && job.ticket() == ticket) {
        pending.remove(id);
        if (worker != null) {
          Platform.post(worker, Values.message(id, new Packet()));
        } else if (fallback != null) {
          fallback.cancel(id);
        }
      }
    }
  }

  /**
   * Called when an element leaves the page. When the last element that has run jobs leaves, the
   * worker is stopped, which frees the tables that its engine has built up.
   */
  public void release() {
    users.remove(this);
    if (users.isEmpty()) {
      fallback = null;
      stopWorker();
    }
  }

  private static void stopWorker() {
    if (worker != null) {
      Platform.terminate(worker);
      worker = null;
    }
  }
}

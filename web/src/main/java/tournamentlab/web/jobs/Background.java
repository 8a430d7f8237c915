package tournamentlab.web.jobs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.library.work.Engine;
import tournamentlab.library.work.Packet;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** An engine in a worker, or in slices on the main thread where the host forbids workers. */
public final class Background {
  private static final int START = 0;
  private static final int CANCEL = 1;
  private static final List<Engine.Outcome> OUTCOMES = Arrays.asList(Engine.Outcome.values());

  private static String workerSource = "";
  private static @Nullable String workerAddress;
  private static boolean refused;

  private final Engine.Listener listener;

  /** Unanswered requests, kept because a host may refuse the worker only after they were sent. */
  private final Map<Integer, Packet> pending = new LinkedHashMap<>();

  private @Nullable JSObject worker;
  private @Nullable Pump fallback;

  Background(Engine.Listener listener) {
    this.listener = listener;
  }

  /** Sets the script of a worker. A blob of it works from file:// and across origins. */
  public static void useSource(String source) {
    workerSource = source;
  }

  /** The other end: runs inside the worker. */
  public static void serve() {
    Pump pump =
        new Pump(
            (id, outcome, packet) ->
                Platform.post(null, Values.message(id, OUTCOMES.indexOf(outcome), packet)),
            60);
    Platform.listenInWorker(
        event -> {
          if (field(event, "kind") == START) {
            pump.start(field(event, "id"), packet(event));
          } else {
            pump.cancel(field(event, "id"));
          }
        });
  }

  private static int field(JSObject event, String name) {
    return (int) Values.number(Values.get(Values.get(event, "data"), name));
  }

  private static Packet packet(JSObject event) {
    return Values.packet(Objects.requireNonNull(Values.get(event, "data")));
  }

  void start(int id, Packet request, int delayMillis) {
    pending.put(id, request);
    // In a task of its own: starting a worker takes longer than the frame that is being drawn.
    Platform.later(unused -> send(id), delayMillis);
  }

  private void send(int id) {
    Packet request = pending.get(id);
    if (request == null) {
      return;
    }
    if (worker == null && !refused) {
      workerAddress =
          workerAddress == null
              ? Platform.addressOf(Platform.blob(workerSource, "text/javascript"))
              : workerAddress;
      worker =
          Platform.worker(
              workerAddress,
              event -> hear(field(event, "id"), OUTCOMES.get(field(event, "kind")), packet(event)),
              event -> fallBack());
      refused = worker == null;
    }
    if (worker != null) {
      Platform.post(worker, Values.message(id, START, request));
    } else {
      pump().start(id, request);
    }
  }

  private void hear(int id, Engine.Outcome outcome, Packet packet) {
    if (outcome != Engine.Outcome.PROGRESS) {
      pending.remove(id);
    }
    listener.hear(id, outcome, packet);
  }

  private Pump pump() {
    fallback = fallback == null ? new Pump(this::hear, 10) : fallback;
    return fallback;
  }

  private void fallBack() {
    refused = true;
    stopWorker();
    pending.forEach(pump()::start);
  }

  void cancel(int id) {
    if (pending.remove(id) != null && worker != null) {
      Platform.post(worker, Values.message(id, CANCEL, new Packet()));
    } else if (fallback != null) {
      fallback.cancel(id);
    }
  }

  /** Lets go of the worker and of all tables. The next request starts afresh. */
  void stop() {
    new ArrayList<>(pending.keySet()).forEach(this::cancel);
    fallback = null;
    stopWorker();
  }

  private void stopWorker() {
    if (worker != null) {
      Platform.terminate(worker);
      worker = null;
    }
  }
}

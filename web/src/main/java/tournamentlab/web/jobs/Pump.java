package tournamentlab.web.jobs;

import tournamentlab.operation.Operation;
import tournamentlab.page.loop.Engine;
import tournamentlab.web.platform.Platform;

/** Drives an engine in slices, and leaves the thread free in between for messages and events. */
final class Pump {
  private final Engine engine;
  private final int sliceMillis;
  private int timer;

  Pump(Engine.Listener listener, int sliceMillis) {
    this.engine = new Engine(listener);
    this.sliceMillis = sliceMillis;
  }

  void start(int id, Operation<?> operation) {
    engine.start(id, operation);
    schedule();
  }

  void cancel(int id) {
    engine.cancel(id);
  }

  private void schedule() {
    if (timer == 0 && engine.busy()) {
      timer =
          Platform.later(
              unused -> {
                timer = 0;
                double end = Platform.now() + sliceMillis;
                engine.turn(() -> Platform.now() < end);
                schedule();
              },
              0);
    }
  }
}

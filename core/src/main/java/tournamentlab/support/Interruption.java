package tournamentlab.support;

import java.util.concurrent.CancellationException;

/** Lets long work on the JVM end when its thread is interrupted. Browsers have no such thing. */
public final class Interruption {
  private Interruption() {}

  /** Throws if the thread has been interrupted, and leaves its interrupt flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The thread was interrupted.");
    }
  }
}

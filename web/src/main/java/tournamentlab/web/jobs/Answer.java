package tournamentlab.web.jobs;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.work.Engine;
import tournamentlab.library.work.Packet;

/** What is known so far of one job. */
public final class Answer<T> {
  final int id;
  final @Nullable Object[] key;
  final Function<Packet, T> reader;
  @Nullable Consumer<T> then;
  boolean wanted = true;
  Engine.Outcome outcome = Engine.Outcome.PROGRESS;
  boolean cancelled;
  int permille = -1;
  @Nullable T value;
  String error = "";

  Answer(int id, @Nullable Object[] key, Function<Packet, T> reader) {
    this.id = id;
    this.key = key;
    this.reader = reader;
  }

  /** The result, or null while there is none. */
  public @Nullable T value() {
    return value;
  }

  public boolean running() {
    return outcome == Engine.Outcome.PROGRESS && !cancelled;
  }

  public boolean cancelled() {
    return cancelled;
  }

  public Engine.Outcome outcome() {
    return outcome;
  }

  /** The progress in thousandths; −1 until the job has been long enough to report any. */
  public int permille() {
    return permille;
  }

  /** Why the job failed, or empty. */
  public String error() {
    return error;
  }

  void hear(Engine.Outcome newOutcome, Packet packet) {
    outcome = newOutcome;
    if (outcome == Engine.Outcome.PROGRESS) {
      permille = packet.number();
    } else if (outcome == Engine.Outcome.DONE) {
      finish(reader.apply(packet));
    } else {
      error = packet.text();
    }
  }

  void finish(T result) {
    outcome = Engine.Outcome.DONE;
    value = result;
    if (then != null) {
      then.accept(result);
    }
  }
}

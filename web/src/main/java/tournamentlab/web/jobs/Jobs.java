package tournamentlab.web.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Words;
import tournamentlab.library.work.Engine;
import tournamentlab.library.work.Packet;
import tournamentlab.library.work.Task;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Mount;

/**
 * The jobs of one element, each on a named channel. A channel holds one job, so a new question
 * drops the old one, and a stale answer has nowhere to land.
 */
public final class Jobs {
  /** The channel of the one job that a click has asked for. */
  public static final String ACTION = "action";

  /**
   * The channel of the class's size. It is asked anew at each keystroke, so it waits for a pause.
   */
  public static final String COUNT = "count";

  private static final int TYPING_PAUSE_MILLIS = 200;

  private final Map<String, Answer<?>> channels = new LinkedHashMap<>();
  private final Engine immediate = new Engine((id, outcome, packet) -> {});
  private final Background background;
  private int lastId;

  /** Jobs whose news is passed through the dispatcher, so that the page is drawn again. */
  public Jobs(Mount.Dispatcher dispatcher) {
    background =
        new Background(
            (id, outcome, packet) -> dispatcher.dispatch(() -> hear(id, outcome, packet)));
  }

  private boolean hear(int id, Engine.Outcome outcome, Packet packet) {
    for (Answer<?> answer : channels.values()) {
      if (answer.id == id && answer.running()) {
        answer.hear(outcome, packet);
        return true;
      }
    }
    return false;
  }

  /**
   * The answer to a question that a view has while it is drawn. The job starts when the key is new.
   *
   * @param brief whether the job is so short that it is better done at once, without a flicker
   */
  @SuppressWarnings("unchecked") // A channel is always asked the same kind of question.
  public <T> Answer<T> ask(
      String channel, boolean brief, Supplier<Task<T>> task, @Nullable Object... key) {
    Answer<T> answer = (Answer<T>) channels.get(channel);
    if (answer == null || !Memo.same(answer.key, key)) {
      answer = start(channel, brief, task.get(), null, key);
    }
    answer.wanted = true;
    return answer;
  }

  /** Starts a job for a click, in place of the last one, and acts on its result. */
  public <T> void act(boolean brief, Task<T> task, Consumer<T> then) {
    start(ACTION, brief, task, then);
  }

  private <T> Answer<T> start(
      String channel,
      boolean brief,
      Task<T> task,
      @Nullable Consumer<T> then,
      @Nullable Object... key) {
    drop(channel);
    Answer<T> answer = new Answer<>(++lastId, key, task.answer());
    answer.then = then;
    channels.put(channel, answer);
    if (!brief) {
      background.start(answer.id, task.request(), channel.equals(COUNT) ? TYPING_PAUSE_MILLIS : 0);
      return answer;
    }
    try {
      answer.finish(immediate.now(task));
    } catch (IllegalArgumentException fault) {
      answer.hear(Engine.outcomeOf(fault), new Packet().put(Words.message(fault)));
    }
    return answer;
  }

  public @Nullable Answer<?> on(String channel) {
    return channels.get(channel);
  }

  /** Stops a job, which then stays cancelled until it is dropped or its question changes. */
  public void cancel(Answer<?> answer) {
    answer.cancelled = true;
    background.cancel(answer.id);
  }

  /** Forgets a channel's job, so that asking again starts it again. */
  public void drop(String channel) {
    Answer<?> answer = channels.remove(channel);
    if (answer != null) {
      background.cancel(answer.id);
    }
  }

  public void drop(Answer<?> answer) {
    channels.values().remove(answer);
  }

  /** Drops the jobs that no view asked for since the last call. */
  public void dropUnwanted() {
    for (String channel : new ArrayList<>(channels.keySet())) {
      Answer<?> answer = Objects.requireNonNull(channels.get(channel));
      if (!answer.wanted && !channel.equals(ACTION)) {
        drop(channel);
      }
      answer.wanted = false;
    }
  }

  /** Lets go of everything, for an element that leaves the page. */
  public void stop() {
    channels.clear();
    background.stop();
  }
}

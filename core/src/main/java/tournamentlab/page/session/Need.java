package tournamentlab.page.session;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;

/**
 * An operation whose answer the session wants.
 *
 * @param then takes the answer into the session, which must end the need; null if views just read
 *     it
 */
public record Need<T>(
    Operation<T> operation, Pace pace, @Nullable BiFunction<Session, T, Session> then) {
  /** When and where a job runs. */
  public enum Pace {
    /** So short that it is better done before drawing, without a flicker. */
    AT_ONCE,
    BACKGROUND,
    /** In the background once the typing pauses, since each keystroke asks anew. */
    AFTER_PAUSE;

    public static Pace atOnceIf(boolean atOnce) {
      return atOnce ? AT_ONCE : BACKGROUND;
    }
  }

  static <T> Need<T> toShow(Operation<T> operation, boolean atOnce) {
    return new Need<>(operation, Pace.atOnceIf(atOnce), null);
  }
}

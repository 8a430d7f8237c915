package tournamentlab.page.session;

import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;
import tournamentlab.page.state.Tournaments;

/**
 * An operation whose answer the session wants.
 *
 * @param then puts the answer into the session. The session that it returns must no longer have
 *     this need, or it would be called for ever. It is null if views just look the answer up
 */
public record Need<T>(
    Operation<T> operation, Pace pace, @Nullable BiFunction<Session, T, Session> then) {
  /** When and where a job runs. */
  public enum Pace {
    /** On the main thread, before drawing. This avoids a flicker when the job is very short. */
    AT_ONCE,
    BACKGROUND,
    /** In the background, but only when the typing pauses, since each keystroke needs a new job. */
    AFTER_PAUSE;

    static Pace atOnceIf(boolean atOnce) {
      return atOnce ? AT_ONCE : BACKGROUND;
    }
  }

  /**
   * A job whose answer is filled into the latest tournaments. The user did not make that change, so
   * it is not a step for Undo.
   */
  public static <T> Need<T> toFillIn(
      Operation<T> operation, Pace pace, BiFunction<Tournaments, T, Tournaments> fill) {
    return new Need<>(
        operation,
        pace,
        (now, found) ->
            now.filledIn(
                now.state()
                    .withTournaments(
                        fill.apply(
                            Objects.requireNonNull(now.state().subject().latest()), found))));
  }

  /** A job whose answer a view looks up when it draws. */
  public static <T> Need<T> toShow(Operation<T> operation, boolean atOnce) {
    return new Need<>(operation, Pace.atOnceIf(atOnce), null);
  }
}

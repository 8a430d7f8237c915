package tournamentlab.page.session;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;
import tournamentlab.page.state.Tournaments;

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

    static Pace atOnceIf(boolean atOnce) {
      return atOnce ? AT_ONCE : BACKGROUND;
    }
  }

  /** A job whose answer changes the tournaments. The user did nothing, so Undo passes over it. */
  public static <T> Need<T> toFillIn(
      Operation<T> operation, Pace pace, BiFunction<Tournaments, T, Tournaments> fill) {
    return new Need<>(
        operation,
        pace,
        (now, found) ->
            now.filledIn(now.state().withTournaments(fill.apply(now.tournaments(), found))));
  }

  /** A job whose answer a view looks up when it draws. */
  public static <T> Need<T> toShow(Operation<T> operation, boolean atOnce) {
    return new Need<>(operation, Pace.atOnceIf(atOnce), null);
  }
}

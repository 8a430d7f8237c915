package tournamentlab.page.exercise.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Names;

/**
 * An exercise that is on screen, with the hints given so far. It hides the rest of the state, which
 * is shown again when the student leaves the exercise.
 *
 * @param seed the seed that the exercise came from. The next exercise uses a later seed, so that it
 *     differs
 * @param hints how many hints were asked for; each gives more away
 * @param hintShown whether the last hint is on show, as it is until the student acts
 */
public record Practice(Exercise exercise, Names names, int seed, int hints, boolean hintShown) {
  public static Practice of(Exercise exercise, Names names, int seed) {
    return new Practice(exercise, names.forOrder(exercise.scores().length), seed, 0, false);
  }

  public Practice after(Exercise work) {
    return new Practice(work, names, seed, hints, false);
  }

  /**
   * Like {@link #after}, but the hint stays on screen. This is for a change that does not count as
   * work, such as choosing where the next player goes in Path.
   */
  public Practice adjusted(Exercise work) {
    return new Practice(work, names, seed, hints, hintShown);
  }

  public Practice hinted() {
    return new Practice(exercise, names, seed, hints + 1, true);
  }

  /** The task as it was set, with nothing that gives its answer away. */
  public Practice unworked() {
    return of(exercise.unworked(), names, seed);
  }

  /** Whether the other holds work on the same task. */
  public boolean sameTask(@Nullable Practice other) {
    return other != null
        && seed == other.seed
        && exercise.kind() == other.exercise.kind()
        && exercise.family() == other.exercise.family()
        && Arrays.equals(exercise.scores(), other.exercise.scores());
  }
}

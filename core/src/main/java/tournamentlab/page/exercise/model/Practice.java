package tournamentlab.page.exercise.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Names;

/**
 * An exercise on show, with the help given so far. It covers the rest of the state, which is there
 * again when the student leaves.
 *
 * @param seed the seed that it came from, so that the next one is another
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

  /** After a change that is no step of the work, and so leaves the hint on show. */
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

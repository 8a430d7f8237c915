package tournamentlab.browser;

import java.util.List;
import tournamentlab.family.Family;

/** How many cases the browser tests go through. {@code mvn verify -Pall} takes every case. */
final class Sweep {
  static final boolean WHOLE = Boolean.getBoolean("whole.sweeps");

  /** Names {@link #families} as the source of a parameterized test. */
  static final String FAMILIES = "tournamentlab.browser.Sweep#families";

  private Sweep() {}

  /** Every family; or three that between them have each symmetry and each kind of loop. */
  static List<Family> families() {
    return WHOLE
        ? List.of(Family.values())
        : List.of(Family.LOOPY, Family.HANKEL, Family.SKEW_HANKEL_DOUBLY_LOOPY);
  }
}

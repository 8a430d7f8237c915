package tournamentlab.page.state;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.math.construction.Construction;

/** The steps that construct a class's first member, worked out when they are first asked for. */
public final class BuildLog {
  /** The line-ups of all steps take n² memory, so a larger construction is run again for each. */
  private static final int LARGEST_KEPT = 500;

  private final Family family;
  private final int[] scores;
  private @Nullable Construction kept;
  private int keptFor;

  BuildLog(Family family, int[] scores) {
    this.family = family;
    this.scores = scores;
  }

  /** The construction, with the details of this step at least. */
  public Construction at(int step) {
    boolean whole = scores.length <= LARGEST_KEPT;
    if (kept == null || !(whole || keptFor == step)) {
      kept = Construction.of(family, scores, each -> whole || each == step);
      keptFor = step;
    }
    return kept;
  }

  public int lastStep() {
    return at(keptFor).steps().size() - 1;
  }
}

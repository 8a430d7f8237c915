package tournamentlab.page.build;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.math.construction.Construction;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/** The steps that construct a class's first member, worked out when they are first asked for. */
final class BuildLog {
  /**
   * The largest order for which the details of all steps are kept. Each step has a line-up of the
   * players, so together they take n² memory. A larger construction is run again for each step.
   */
  private static final int LARGEST_KEPT = 500;

  private final Family family;
  private final int[] scores;
  private @Nullable Construction kept;
  private int keptFor;

  BuildLog(Family family, int[] scores) {
    this.family = family;
    this.scores = scores;
  }

  /** The construction, with the details of this step. It may lack the details of other steps. */
  Construction at(int step) {
    boolean whole = scores.length <= LARGEST_KEPT;
    if (kept == null || !(whole || keptFor == step)) {
      kept = Construction.of(family, scores, each -> whole || each == step);
      keptFor = step;
    }
    return kept;
  }

  int lastStep() {
    return at(keptFor).steps().size() - 1;
  }

  /** The step that a state asks for, or the last one if the construction has no such step. */
  int stepIn(PageState state) {
    int asked = state.get(Setting.BUILD_STEP);
    return asked == Setting.BUILT ? lastStep() : Math.min(lastStep(), asked);
  }
}

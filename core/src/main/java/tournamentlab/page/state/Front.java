package tournamentlab.page.state;

import tournamentlab.figure.Picture;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.support.Choice;

/** The picture that is shown where there is room for only one. */
public enum Front implements Choice {
  MATRIX("Matrix"),
  DIGRAPH("Digraph"),
  AUTO("");

  private final String title;

  Front(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }

  /**
   * The picture to show in this state. Unless the user has chosen a picture, the matrix is
   * preferred where it is the clearer of the two, as for a tournament that is too large for a full
   * digraph.
   */
  public static Front of(PageState state) {
    Front chosen = state.get(Setting.FRONT);
    Exercise exercise = state.exercise();
    if (chosen != AUTO) {
      return chosen;
    }
    boolean matrix =
        exercise != null
            ? exercise.prefersMatrix()
            : state.order() > Picture.LARGEST_DRAWN
                || (state.hasCompanion() && state.get(Setting.BESIDE).kind().rearrangesCells());
    return matrix ? MATRIX : DIGRAPH;
  }
}

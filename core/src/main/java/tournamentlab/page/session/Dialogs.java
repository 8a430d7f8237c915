package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.Exercises;

/**
 * The open dialog, or null, and what has been entered in each.
 *
 * @param exerciseOrder the order chosen for exercises; 0 for the family's usual one
 */
public record Dialogs(
    @Nullable Dialog shown, OpenForm openForm, ShareForm shareForm, int exerciseOrder) {
  static final Dialogs CLOSED = new Dialogs(null, OpenForm.EMPTY, ShareForm.USUAL, 0);

  /** Sharing one's work is a choice that is made anew each time. */
  Dialogs showing(@Nullable Dialog dialog) {
    return new Dialogs(dialog, openForm, shareForm.withWork(false), exerciseOrder);
  }

  public Dialogs with(OpenForm form) {
    return new Dialogs(shown, form, shareForm, exerciseOrder);
  }

  public Dialogs with(ShareForm form) {
    return new Dialogs(shown, openForm, form, exerciseOrder);
  }

  public Dialogs withExerciseOrder(int order) {
    return new Dialogs(shown, openForm, shareForm, order);
  }

  public int exerciseOrder(Family family) {
    return exerciseOrder > 0 ? exerciseOrder : Exercises.usualOrder(family);
  }
}

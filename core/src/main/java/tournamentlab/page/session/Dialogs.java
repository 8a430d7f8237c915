package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.open.model.OpenForm;
import tournamentlab.page.share.model.ExportForm;
import tournamentlab.page.share.model.ShareForm;
import tournamentlab.page.state.End;

/**
 * The open dialog, or null, and what has been entered in each.
 *
 * @param exerciseOrder the order chosen for exercises; 0 for the family's usual one
 * @param exampleOrder the order typed for examples
 * @param endMenu A or B, if the menu for replacing that tournament is open; otherwise null
 */
public record Dialogs(
    @Nullable Dialog shown,
    OpenForm openForm,
    ShareForm shareForm,
    ExportForm exportForm,
    int exerciseOrder,
    String exampleOrder,
    @Nullable End endMenu) {
  static final Dialogs CLOSED =
      new Dialogs(null, OpenForm.EMPTY, ShareForm.USUAL, ExportForm.USUAL, 0, "9", null);

  /**
   * Opens a dialog, or closes the open one for null. This resets the choices that the user should
   * make anew each time: whether to share the work on an exercise, and which figure to embed or
   * export.
   */
  Dialogs showing(@Nullable Dialog dialog) {
    return new Dialogs(
        dialog,
        openForm,
        shareForm.withWork(false).alone(null),
        exportForm.withFigure(""),
        exerciseOrder,
        exampleOrder,
        null);
  }

  public Dialogs withOpenForm(OpenForm form) {
    return new Dialogs(shown, form, shareForm, exportForm, exerciseOrder, exampleOrder, endMenu);
  }

  public Dialogs withShareForm(ShareForm form) {
    return new Dialogs(shown, openForm, form, exportForm, exerciseOrder, exampleOrder, endMenu);
  }

  public Dialogs withExerciseOrder(int order) {
    return new Dialogs(shown, openForm, shareForm, exportForm, order, exampleOrder, endMenu);
  }

  public Dialogs withExampleOrder(String typed) {
    return new Dialogs(shown, openForm, shareForm, exportForm, exerciseOrder, typed, endMenu);
  }

  public Dialogs withEndMenu(@Nullable End end) {
    return new Dialogs(shown, openForm, shareForm, exportForm, exerciseOrder, exampleOrder, end);
  }

  public int exerciseOrder(Family family) {
    return exerciseOrder > 0 ? exerciseOrder : Exercises.usualOrder(family);
  }

  public Dialogs withExportForm(ExportForm form) {
    return new Dialogs(shown, openForm, shareForm, form, exerciseOrder, exampleOrder, endMenu);
  }
}

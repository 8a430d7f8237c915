package tournamentlab.page.action;

import org.jspecify.annotations.Nullable;
import tournamentlab.io.json.Json;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Shape;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Dialogs;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.ExportForm;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.ShareForm;
import tournamentlab.page.state.End;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Text;

/** Opening and closing dialogs, and the small choices in them. */
public sealed interface DialogAction extends Action {
  /** Opens a dialog. */
  record ShowDialog(Dialog dialog) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      Dialogs dialogs = session.dialogs();
      return dialog == dialogs.shown()
          ? session
          : session
              .withDialogs(dialogs.withOpenForm(dialogs.openForm().withEnd(End.A)))
              .showing(dialog);
    }
  }

  /** Closes the dialog without a choice, and gives the focus back to its button. */
  record CloseDialog() implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      Dialog shown = session.dialogs().shown();
      return shown == null ? session : session.showing(null).asking(new Effect.Focus(shown, false));
    }
  }

  /**
   * Does what was chosen in a dialog, and closes it. The focus goes to the lab, where the result
   * is.
   */
  record ChooseAndClose(Action choice) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return choice.applyTo(session).closingDialog();
    }
  }

  /** Shows one of the examples. */
  record OpenExample(Examples.Example example) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session.recordingUndo(example.state()).closingDialog();
    }
  }

  /** Shows scores of a shape, in the chosen family and at the order that is typed in Examples. */
  record OpenShape(Shape shape) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      int seed = state.seed() + 1;
      String scores =
          shape.scores(
              state.family(),
              Json.whole(Text.trim(session.dialogs().exampleOrder()), "number of players"),
              seed);
      return session
          .recordingUndo(
              state.withPractice(null).with(Setting.SEED, seed).withInput(state.family(), scores))
          .closingDialog();
    }
  }

  /** Sets the number of players in generated exercises and examples. */
  record ChooseOrders(int forExercises, String forExamples) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withOrders(forExercises, forExamples));
    }
  }

  /** Opens the menu of sources for A or B; or, with null, closes it. */
  record ShowEndMenu(@Nullable End end) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withEndMenu(end));
    }
  }

  /** Changes a choice in Share. */
  record EditShare(ShareForm form) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withShareForm(form));
    }
  }

  /** Changes a choice in Export. */
  record EditExport(ExportForm form) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session
          .withDialogs(session.dialogs().withExportForm(form))
          .withDelivery(DeliveryStatus.NONE);
    }
  }

  /** The preview in Share has this height. */
  record PreviewMeasured(int height) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return new EditShare(session.dialogs().shareForm().withHeight(height)).applyTo(session);
    }
  }
}

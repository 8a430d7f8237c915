package tournamentlab.page.action;

import tournamentlab.page.saved.Examples;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Dialogs;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.ShareForm;
import tournamentlab.page.state.End;

/** Opening and closing dialogs, and the small choices in them. */
public sealed interface DialogAction extends Action {
  /** Opens a dialog. */
  record ShowDialog(Dialog dialog) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      Dialogs dialogs = session.dialogs();
      return dialog == dialogs.shown()
          ? session
          : session.with(dialogs.with(dialogs.openForm().withEnd(End.A))).showing(dialog);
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
      return choice.applyTo(session).showing(null);
    }
  }

  /** Shows one of the examples. */
  record OpenExample(Examples.Example example) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session.edit(example.state()).showing(null);
    }
  }

  /** Sets the number of players in generated exercises. */
  record ChooseExerciseOrder(int order) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session.with(session.dialogs().withExerciseOrder(order));
    }
  }

  /** Changes a choice in Share. */
  record EditShare(ShareForm form) implements DialogAction {
    @Override
    public Session applyTo(Session session) {
      return session.with(session.dialogs().with(form));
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

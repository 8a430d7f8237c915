package tournamentlab.page.session;

import tournamentlab.page.state.End;

/** Opening and closing dialogs. */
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
      return shown == null
          ? session
          : session.showing(null).asking(browser -> browser.focus(shown, false));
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
}

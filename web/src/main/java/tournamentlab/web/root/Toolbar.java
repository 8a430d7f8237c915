package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.icon;
import static tournamentlab.web.dom.Html.p;

import java.util.function.Consumer;
import tournamentlab.page.homework.DeskAction;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.loop.OpenFile;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction.CloseDialog;
import tournamentlab.page.session.DialogAction.ShowDialog;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.examples.ExamplesDialog;
import tournamentlab.web.open.OpenDialog;
import tournamentlab.web.share.ExportDialog;
import tournamentlab.web.share.ShareDialog;
import tournamentlab.web.widgets.FileIntake;
import tournamentlab.web.widgets.JobLine;
import tournamentlab.web.widgets.Links;

/**
 * The toolbar and its dialogs. A dialog opens in the flow of the element rather than over the page,
 * so that it leaves a host's page usable and an iframe can grow to fit it.
 */
final class Toolbar {
  private final OpenDialog open;
  private final ExercisesDialog exercises;
  private final ExportDialog export;
  private final ShareDialog share;

  /**
   * The dispatcher is needed for the files that the user chooses. A file's bytes arrive after its
   * event has been handled, so the handler cannot simply return the action.
   */
  Toolbar(Consumer<Action> dispatcher, StageBuilder stageBuilder) {
    this.export = new ExportDialog(stageBuilder);
    this.share = new ShareDialog(stageBuilder);
    this.open =
        new OpenDialog(
            event -> FileIntake.takeFirst(event, OpenFile::new, dispatcher),
            DeskAction.OpenAssignment::new);
    this.exercises = new ExercisesDialog(dispatcher);
  }

  Ui draw(Session session) {
    Dialog shown = session.dialogs().shown();
    Ui buttons = div("row toolbar");
    for (Dialog dialog : Dialog.values()) {
      boolean hidden = dialog == Dialog.EXPORT && session.state().practice() != null;
      buttons.add(
          hidden
              ? null
              : button(
                      "quiet",
                      dialog.title(),
                      dialog == shown ? new CloseDialog() : new ShowDialog(dialog))
                  .flag("aria-expanded", dialog == shown)
                  .with("aria-haspopup", "dialog")
                  .with("data-dialog", dialog.id()));
    }
    boolean page = session.embedding().placement() == Placement.LAB;
    return div(
        "top",
        div(
            "row masthead",
            page ? el("h1", "", "Tournament Lab") : null,
            page && session.state().practice() == null
                ? p(
                    "muted tagline",
                    "Type the wins: can a round robin end that way, and how? ",
                    Links.toGuide(session, "Read the guide", "round-robin"))
                : null,
            buttons),
        shown == null ? null : dialog(session, shown));
  }

  private Ui dialog(Session session, Dialog dialog) {
    Ui content =
        switch (dialog) {
          case EXAMPLES -> ExamplesDialog.draw(session);
          case EXERCISES -> exercises.draw(session);
          case OPEN -> open.draw(session);
          case SHARE -> share.draw(session);
          case EXPORT -> export.draw(session);
          case HELP -> HelpDialog.draw(session);
        };
    return div(
            "dialog",
            button(
                    "quiet close",
                    icon("M6 5l13 13-1 1L5 6zM18 5l1 1L6 19l-1-1z"),
                    new CloseDialog())
                .label("Close"),
            JobLine.notice(session),
            content,
            JobLine.ofRequest(session))
        .with("data-key", dialog.id())
        .with("role", "dialog")
        .with("tabindex", -1)
        .label(dialog.title());
  }
}

package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.icon;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.DeskAction;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.loop.OpenFile;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Present;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction.ChooseAndClose;
import tournamentlab.page.session.DialogAction.CloseDialog;
import tournamentlab.page.session.DialogAction.ShowDialog;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.examples.ExamplesDialog;
import tournamentlab.web.open.OpenDialog;
import tournamentlab.web.share.ExportDialog;
import tournamentlab.web.share.ShareDialog;
import tournamentlab.web.stage.Room;
import tournamentlab.web.widgets.FileIntake;
import tournamentlab.web.widgets.JobLine;
import tournamentlab.web.widgets.Links;

/**
 * The buttons that open the dialogs, and the dialogs themselves. An open dialog takes the place of
 * the stage. So it covers nothing, leaves a host's page usable, and lets an iframe grow to fit it.
 */
final class Toolbar {
  private final OpenDialog open;
  private final ExercisesDialog exercises;
  private final ExportDialog export;
  private final ShareDialog share;
  private final Memo<Ui> tools = new Memo<>();
  private final Memo<Ui> foot = new Memo<>();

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

  /**
   * The first line of the side column. In a narrow element it also holds the menu, and {@code
   * choice} before that.
   */
  static @Nullable Ui masthead(Session session, Room room, @Nullable Ui choice) {
    boolean named = session.embedding().placement() == Placement.LAB && session.shows(Part.TOOLBAR);
    boolean menu = room.narrow() && session.shows(Part.TOOLBAR);
    return !named && !menu && choice == null
        ? null
        : div(
            "masthead",
            named ? el("h1", "", "Tournament Lab") : null,
            choice,
            menu ? opener(session, Dialog.MENU) : null);
  }

  /** The buttons above the stage, which act on what is shown there. */
  @Nullable Ui tools(Session session, Room room) {
    if (!session.shows(Part.TOOLBAR) || room.narrow()) {
      return null;
    }
    return tools.get(
        () ->
            !room.roomy()
                ? div("toolbar", opener(session, Dialog.MENU))
                : div(
                    "toolbar",
                    history(session),
                    opener(session, Dialog.OPEN),
                    opener(session, Dialog.SHARE),
                    inLab(session) ? opener(session, Dialog.EXPORT) : null,
                    present(session)),
        room.roomy(),
        session.dialogs().shown(),
        session.mode(),
        session.canUndo(),
        session.canRedo());
  }

  /** The links at the foot of the side column, which lead to something else. */
  @Nullable Ui foot(Session session, Room room) {
    return !session.shows(Part.TOOLBAR) || !room.roomy()
        ? null
        : foot.get(
            () ->
                div(
                    "foot",
                    Links.toGuide(session, "Guide", "top"),
                    opener(session, Dialog.EXAMPLES),
                    opener(session, Dialog.EXERCISES),
                    opener(session, Dialog.HELP)),
            session.dialogs().shown(),
            session.embedding());
  }

  private static boolean inLab(Session session) {
    return session.mode() == Mode.LAB;
  }

  static Ui opener(Session session, Dialog dialog) {
    boolean shown = session.dialogs().shown() == dialog;
    return button("quiet", dialog.title(), shown ? new CloseDialog() : new ShowDialog(dialog))
        .flag("aria-expanded", shown)
        .with("aria-haspopup", "dialog")
        .with("data-dialog", dialog.id());
  }

  private static @Nullable Ui present(Session session) {
    return inLab(session) ? button("quiet", "Present", new Present(true)) : null;
  }

  /** Undo and Redo, once there is something for either to do. */
  private static @Nullable Ui history(Session session) {
    return !inLab(session) || !(session.canUndo() || session.canRedo())
        ? null
        : div(
            "history",
            historyButton(
                "Undo",
                "M9 5v4h5a6 6 0 010 12h-4v-2h4a4 4 0 000-8H9v4l-6-5z",
                new Undo(false),
                session.canUndo()),
            historyButton(
                "Redo",
                "M15 5v4h-5a6 6 0 000 12h4v-2h-4a4 4 0 010-8h5v4l6-5z",
                new Undo(true),
                session.canRedo()));
  }

  private static Ui historyButton(String name, String outline, Undo action, boolean enabled) {
    return button("quiet", icon(outline), action).label(name).with("title", name).enabled(enabled);
  }

  private static Ui menu(Session session) {
    return div(
        "menu",
        opener(session, Dialog.EXAMPLES),
        opener(session, Dialog.EXERCISES),
        Links.toGuide(session, "Guide", "top"),
        opener(session, Dialog.OPEN),
        opener(session, Dialog.SHARE),
        inLab(session) ? opener(session, Dialog.EXPORT) : null,
        present(session),
        inLab(session) && session.canUndo()
            ? button("quiet", "Undo", new ChooseAndClose(new Undo(false)))
            : null,
        inLab(session) && session.canRedo()
            ? button("quiet", "Redo", new ChooseAndClose(new Undo(true)))
            : null,
        opener(session, Dialog.HELP));
  }

  /** The open dialog, or null. */
  @Nullable Ui dialog(Session session) {
    Dialog dialog = session.dialogs().shown();
    if (dialog == null || !session.shows(Part.DIALOG)) {
      return null;
    }
    Ui content =
        switch (dialog) {
          case EXAMPLES -> ExamplesDialog.draw(session);
          case EXERCISES -> exercises.draw(session);
          case OPEN -> open.draw(session);
          case SHARE -> share.draw(session);
          case EXPORT -> export.draw(session);
          case HELP -> HelpDialog.draw(session);
          case MENU -> menu(session);
        };
    return div(
            "dialog",
            div(
                "dialog-head",
                el("h2", "", dialog.title()),
                button("quiet close", "Close", new CloseDialog())),
            JobLine.notice(session),
            content,
            JobLine.ofRequest(session))
        .with("data-key", dialog.id())
        .with("role", "dialog")
        .with("tabindex", -1)
        .label(dialog.title());
  }
}

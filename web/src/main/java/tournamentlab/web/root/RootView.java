package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.target;

import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.KeyboardEvent;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Theme;
import tournamentlab.page.loop.OpenFile;
import tournamentlab.page.loop.Views;
import tournamentlab.page.marking.MarkingAction.MissDeskFile;
import tournamentlab.page.marking.MarkingAction.TakeDeskFile;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction.CloseDialog;
import tournamentlab.page.session.DialogAction.ShowDialog;
import tournamentlab.page.session.Embedding;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.support.Text;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.exercise.ExerciseView;
import tournamentlab.web.homework.HomeworkView;
import tournamentlab.web.homework.WorksheetView;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.stage.Columns;
import tournamentlab.web.stage.Room;
import tournamentlab.web.stage.TransportBar;
import tournamentlab.web.widgets.FileIntake;
import tournamentlab.web.widgets.JobLine;
import tournamentlab.web.widgets.Links;

/** Everything inside one element's shadow root, and the keys that work anywhere in it. */
public final class RootView {
  private final Consumer<Action> dispatcher;
  private final StageBuilder stageBuilder;
  private final Toolbar toolbar;
  private final Workbench workbench;

  private final ExerciseView exercises = new ExerciseView();
  private final HomeworkView homeworkView = new HomeworkView(exercises);
  private final WorksheetView worksheet = new WorksheetView();

  public RootView(Consumer<Action> dispatcher, Views views) {
    this.dispatcher = dispatcher;
    this.stageBuilder = views.stageBuilder();
    this.toolbar = new Toolbar(dispatcher, stageBuilder);
    this.workbench = new Workbench(views, toolbar);
  }

  /**
   * Draws the element's content. It uses the host's colour scheme, {@code around}, unless the
   * element has a theme of its own.
   */
  public Ui draw(Session session, Theme around, Room room) {
    Embedding embedding = session.embedding();
    Placement placement = embedding.placement();
    boolean wholeWindow = placement == Placement.LAB && !Platform.framed();
    String look =
        "lab "
            + (embedding.theme() == Theme.AUTO ? around : embedding.theme()).id()
            + (wholeWindow ? " whole-window" : "");
    if (session.mode() == Mode.FAULT) {
      return div(look, content(session, room));
    }
    boolean presenting = session.shows(Part.PRESENTATION);
    return div(
            look
                + (presenting ? " presenting" : "")
                + ((presenting || placement.ownsWindow()) && session.mode() != Mode.WORKSHEET
                    ? " fills"
                    : ""),
            (placement == Placement.FRAME && session.mode() != Mode.HOMEWORK)
                    || (presenting && placement == Placement.LAB)
                ? el("h1", "hidden", "Tournament Lab")
                : null,
            session.mode().hasStage() || session.shows(Part.DIALOG)
                ? null
                : JobLine.notice(session),
            content(session, room))
        .with("tabindex", -1)
        .on(
            "keydown",
            event -> {
              OwnKeys.keepBack(event);
              return press(session, event);
            })
        .on("keypress", OwnKeys::keepBack)
        .on("keyup", OwnKeys::keepBack)
        .on(
            "dragover",
            event ->
                acceptsFiles(session, event)
                        && session.dialogs().shown() != Dialog.OPEN
                        && !session.shows(Part.DESK)
                    ? new ShowDialog(Dialog.OPEN)
                    : null)
        .on(
            "drop",
            event -> {
              if (acceptsFiles(session, event)) {
                if (session.shows(Part.DESK)) {
                  FileIntake.takeAll(event, TakeDeskFile::new, MissDeskFile::new, dispatcher);
                } else {
                  FileIntake.takeFirst(event, OpenFile::new, dispatcher);
                }
              }
              return null;
            });
  }

  private Ui content(Session session, Room room) {
    return switch (session.mode()) {
      case LAB, FIGURE -> workbench.draw(session, room);
      case EXERCISE -> exercise(session, room, Objects.requireNonNull(session.state().practice()));
      case HOMEWORK -> homeworkView.draw(session, room, Objects.requireNonNull(session.homework()));
      case WORKSHEET -> worksheet.draw(session);
      case FAULT ->
          p("error notice", "Tournament Lab cannot show this. " + session.embedding().fault())
              .with("role", "alert");
    };
  }

  private Ui exercise(Session session, Room room, Practice practice) {
    Ui dialog = toolbar.dialog(session);
    Ui tools = toolbar.tools(session, room);
    Columns columns =
        new Columns(room, dialog == null ? "exercise" : "in-dialog")
            .asking(Toolbar.masthead(session, room, null))
            .answering(tools == null ? null : div("top-bar", tools))
            .footed(toolbar.foot(session, room));
    return dialog != null
        ? columns.answering(dialog).draw()
        : exercises
            .fill(
                columns, session, room, practice, ExerciseView.practiceControls(session, practice))
            .answering(Links.toLab(session))
            .draw()
            .group("Exercise");
  }

  private static boolean acceptsFiles(Session session, Event event) {
    if (session.shows(Part.TOOLBAR) && Platform.carriesFiles(event)) {
      event.preventDefault();
      return true;
    }
    return false;
  }

  /** The action for a key that no control inside has taken, or null. */
  public @Nullable Action press(Session session, Event event) {
    KeyboardEvent press = (KeyboardEvent) event;
    Element target = target(event);
    Action close =
        session.dialogs().shown() == null
            ? null
            : Key.take(event, key -> key == Key.ESCAPE ? new CloseDialog() : null);
    if (close == null && session.shows(Part.PRESENTATION) && !session.shows(Part.DIALOG)) {
      close = Key.take(event, key -> Slide.press(session, stageBuilder.view(session), key, target));
    }
    if (close != null || target.closest("input,textarea,select,[role=dialog]") != null) {
      return close;
    }
    String letter = Text.fold(press.key);
    if ((press.ctrlKey || press.metaKey)
        && (letter.equals("z") || letter.equals("y"))
        && session.shows(Part.UNDO)) {
      event.preventDefault();
      event.stopPropagation();
      return new Undo(letter.equals("y") || press.shiftKey);
    }
    // On a button, Space presses the button and does not play or pause. The exception is a tab or
    // similar choice that is selected already, where pressing it again would do nothing.
    boolean spaceTaken = target.matches("button:not([data-choice][aria-pressed=true])");
    return Key.take(
        event, key -> key == Key.SPACE && spaceTaken ? null : TransportBar.press(session, key));
  }
}

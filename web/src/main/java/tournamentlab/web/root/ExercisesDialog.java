package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import java.util.function.Consumer;
import tournamentlab.page.homework.DeskAction.ShowTab;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.marking.MarkingAction.MissDeskFile;
import tournamentlab.page.marking.MarkingAction.TakeDeskFile;
import tournamentlab.page.marking.MarkingAction.TakeSheet;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.exercise.ExerciseMenu;
import tournamentlab.web.homework.AssignmentSources;
import tournamentlab.web.homework.DraftPanel;
import tournamentlab.web.homework.HandOutPanel;
import tournamentlab.web.marking.MarksPanel;
import tournamentlab.web.widgets.FileIntake;

/**
 * The Exercises dialog. It has a tab for practice, and a tab for each of a teacher's three steps:
 * setting homework, handing it out and marking it.
 */
final class ExercisesDialog {
  private final Consumer<Action> dispatcher;
  private final MarksPanel marks = new MarksPanel();

  /**
   * The dispatcher is needed for the files that the user chooses. A file's bytes arrive after its
   * event has been handled, so the handler cannot simply return the action.
   */
  ExercisesDialog(Consumer<Action> dispatcher) {
    this.dispatcher = dispatcher;
  }

  Ui draw(Session session) {
    Desk desk = session.desk();
    Ui page =
        switch (desk.tab()) {
          case PRACTISE -> ExerciseMenu.draw(session);
          case SET ->
              DraftPanel.draw(
                  session,
                  AssignmentSources.draw(desk, FileIntake.labelled("Choose its file", picker())));
          case HAND_OUT ->
              desk.draft().tasks().isEmpty()
                  ? div(
                      "row",
                      span("", "There is nothing to hand out yet."),
                      button("link", "Set some tasks first", new ShowTab(Desk.Tab.SET)))
                  : HandOutPanel.draw(session);
          case MARK ->
              marks.draw(
                  session,
                  this::picker,
                  FileIntake.picker(
                      event -> FileIntake.takeFirst(event, TakeSheet::new, dispatcher)));
        };
    return div(
        "stack desk",
        choice(
            "tabs", "Exercises", Option.each(List.of(Desk.Tab.values()), desk.tab(), ShowTab::new)),
        page.with("data-key", desk.tab().id()));
  }

  private Ui picker() {
    return FileIntake.picker(
        event -> FileIntake.takeAll(event, TakeDeskFile::new, MissDeskFile::new, dispatcher));
  }
}

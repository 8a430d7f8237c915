package tournamentlab.page.homework;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import tournamentlab.family.Family;
import tournamentlab.io.json.Json;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.page.exercise.NewTasks;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.homework.model.TaskForm;
import tournamentlab.page.homework.model.WorksheetForm;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/** Setting an assignment, and handing it out. */
public sealed interface DeskAction extends Action {
  /** Turns to a page of Exercises. */
  record ShowTab(Desk.Tab tab) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return DeskKeeping.on(session.withDelivery(DeliveryStatus.NONE), tab);
    }
  }

  /** An edit of the draft that loses nothing, such as reordering its tasks. It offers no Undo. */
  record EditDraft(UnaryOperator<Assignment> edit) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return DeskKeeping.drafted(session, edit.apply(session.desk().draft()), false);
    }
  }

  /**
   * An edit of the draft that loses something, such as removing a task. The old draft is kept, so
   * that the teacher can undo the edit.
   */
  record ReplaceDraft(UnaryOperator<Assignment> edit) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return DeskKeeping.drafted(session, edit.apply(session.desk().draft()), true);
    }
  }

  /** Changes what the next task is to be about. */
  record EditTaskForm(TaskForm form) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDesk(session.desk().with(form)).withNotice("");
    }
  }

  /** Adds a task: as the form describes it, or about what is on screen. */
  record AddTask(ExerciseKind kind, boolean fromScreen) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      Assignment draft = session.desk().draft();
      int seed = draft.tasks().stream().mapToInt(Practice::seed).max().orElse(state.seed());
      Practice task = fromScreen ? NewTasks.asOnScreen(state, kind, seed) : fromForm(session, seed);
      return DeskKeeping.drafted(session, draft.plus(task), false);
    }

    private Practice fromForm(Session session, int seed) {
      TaskForm form = session.desk().form();
      Family family = form.familyOr(session.state().family());
      return Text.trim(form.scores()).isEmpty()
          ? NewTasks.generated(session, kind, family, seed)
          : NewTasks.after(
              seed,
              Names.NONE,
              next -> Exercises.on(kind, family, ScoreReader.read(form.scores()), next));
    }
  }

  /** Puts a whole other assignment on the desk. */
  record TakeAssignment(Supplier<Assignment> source) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return DeskKeeping.opened(session, source.get());
    }
  }

  /** Opens the text of an assignment's file, link or page. */
  record OpenAssignment(String text) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      if (!AssignmentFormat.isIn(text)) {
        throw new IllegalArgumentException(
            "That is not an assignment. Paste its whole link, or choose its HTML or JSON file.");
      }
      return DeskKeeping.opened(session, AssignmentFormat.from(text));
    }
  }

  /** Goes through the draft as a student would, from a task on. */
  record TryDraft(int task) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      Assignment draft = session.desk().draft();
      return DeskKeeping.cover(
          session,
          Homework.Role.TEACHER_TRYING,
          Progress.of(draft, new Student("A student", "")).at(task));
    }
  }

  /**
   * Returns to the teacher's desk from trying the draft, from reading a student's work, or from the
   * worksheet.
   */
  record BackToDesk() implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      Homework homework = session.homework();
      if (homework != null && homework.role() == Homework.Role.STUDENT) {
        return session;
      }
      Session uncovered =
          homework == null
              ? session
              : session.clearingUndo(session.state().withPractice(session.desk().covered()));
      return HomeworkKeeping.close(uncovered).showing(Dialog.EXERCISES);
    }
  }

  /** Downloads the assignment for students: as a SCORM package, or as one page. */
  record TakeHandout(boolean scorm) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return session.asking(browser -> browser.deliverHandout(session.desk().draft(), scorm));
    }
  }

  /** Downloads the assignment's own file. */
  record SaveAssignment() implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      Assignment draft = session.desk().draft();
      return new Delivery(false, Handouts.fileName(draft.heading()) + ".json")
          .now(session, Json.write(AssignmentFormat.save(draft)));
    }
  }

  /** Changes a choice for the worksheet. */
  record EditWorksheet(WorksheetForm worksheet) implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDesk(session.desk().with(worksheet));
    }
  }

  /** Shows the worksheet in place of the lab. */
  record ShowWorksheet() implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      return withPagesDrawn(session, 1).closingDialog();
    }
  }

  /** Adds the next student's pages to the worksheet, unless it has been closed meanwhile. */
  record DrawNextPages() implements DeskAction {
    @Override
    public Session applyTo(Session session) {
      int drawn = session.desk().worksheet().drawn();
      return drawn == 0 ? session : withPagesDrawn(session, drawn + 1);
    }
  }

  /**
   * Shows the pages of the first {@code wanted} students, and sets a timer to add the next
   * student's. Laying out the pages of all students at once would freeze the browser.
   */
  private static Session withPagesDrawn(Session session, int wanted) {
    Desk desk = session.desk();
    int students = desk.worksheet().students(desk.draft()).size();
    Session drawn =
        session.withDesk(desk.with(desk.worksheet().withDrawn(Math.min(wanted, students))));
    return wanted < students
        ? drawn.asking(browser -> browser.setTimer(new DrawNextPages(), 1))
        : drawn;
  }
}

package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.status;

import tournamentlab.page.exercise.ExerciseAction.AnotherExercise;
import tournamentlab.page.exercise.ExerciseAction.AskHint;
import tournamentlab.page.exercise.ExerciseAction.LeaveExercise;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.page.exercise.model.King;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Session;
import tournamentlab.support.Memo;
import tournamentlab.support.Names;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.stage.Columns;
import tournamentlab.web.stage.Room;

/**
 * An exercise, with nothing else on show that could give its answer away. The task and the feedback
 * are in the side column, and the task's picture is on the stage.
 */
public final class ExerciseView {
  private final Pictures pictures = new Pictures("main");
  private final SwitchTask switching = new SwitchTask(pictures);
  private final Memo<String> hint = new Memo<>();

  /**
   * Adds the exercise to the columns, with {@code controls} under its picture. The caller supplies
   * those buttons, because practice and homework have different ones.
   */
  public Columns fill(Columns columns, Session session, Room room, Practice practice, Ui controls) {
    Exercise exercise = practice.exercise();
    Names names = practice.names();
    boolean solved = exercise.solved();
    TaskFrame frame = new TaskFrame(session, room, names, !solved && session.takesWork());
    DrawnTask drawn = exercise.paintedBy(painter(frame));
    boolean togglable = drawn.ways().size() == 1 && !frame.hostChooses();
    Ui response =
        div(
            "stack response",
            status(
                solved ? "feedback verdict" : "feedback",
                solved ? el("b", "", "✓ ").with("aria-hidden", "true") : null,
                exercise.feedback(names)),
            status(
                "hint",
                practice.hintShown()
                    ? hint.get(
                        () -> "Hint: " + exercise.hint(practice.hints(), names), session.state())
                    : ""));
    // In a narrow element the feedback goes under the picture, so that the picture does not move as
    // the feedback grows.
    return columns
        .asking(status("task", exercise.task()))
        .asking(drawn.definition().isEmpty() ? null : p("muted definition", drawn.definition()))
        .asking(room.narrow() ? null : response)
        .about(drawn.panel() == null ? null : div("about", drawn.panel()))
        .answering(togglable ? Pictures.toggle(session.state()) : null)
        .answering(drawn.work())
        .answering(drawn.wayBack())
        .answering(room.narrow() ? response : null)
        .answering(controls.with("class", "row controls"));
  }

  /** The one place where the front end tells the kinds of exercise apart. */
  private Exercise.Painter<DrawnTask> painter(TaskFrame frame) {
    return new Exercise.Painter<>() {
      @Override
      public DrawnTask decide(Decide task) {
        return ScoreTasks.decide(task, frame, pictures);
      }

      @Override
      public DrawnTask build(Build task) {
        return ScoreTasks.build(task, frame, pictures);
      }

      @Override
      public DrawnTask switching(Switch task) {
        return switching.draw(task, frame);
      }

      @Override
      public DrawnTask king(King task) {
        return PickedPlayers.king(task, frame, pictures);
      }

      @Override
      public DrawnTask path(HamiltonianPath task) {
        return PickedPlayers.path(task, frame, pictures);
      }
    };
  }

  /** The buttons that every exercise has. */
  public static Ui commonControls(Session session, Practice practice) {
    return div(
        "row",
        button("Hint", new AskHint()).enabled(!practice.exercise().solved() && session.takesWork()),
        button("Undo", new Undo(false)).enabled(session.canUndo()));
  }

  public static Ui practiceControls(Session session, Practice practice) {
    return commonControls(session, practice)
        .add(
            button(
                practice.exercise().solved() ? "primary" : "",
                "Another one",
                new AnotherExercise()))
        .add(
            session.embedding().placement() == Placement.LAB
                ? link("Leave", new LeaveExercise()).label("Leave the exercise")
                : null);
  }
}

package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import tournamentlab.family.Family;
import tournamentlab.figure.Band;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.switching.Moves;
import tournamentlab.page.exercise.ExerciseAction.AnotherExercise;
import tournamentlab.page.exercise.ExerciseAction.AskHint;
import tournamentlab.page.exercise.ExerciseAction.FlipAttempt;
import tournamentlab.page.exercise.ExerciseAction.LeaveExercise;
import tournamentlab.page.exercise.ExerciseAction.MoveTowardsGoal;
import tournamentlab.page.exercise.ExerciseAction.PickForMove;
import tournamentlab.page.exercise.ExerciseAction.PickForProof;
import tournamentlab.page.exercise.ExerciseAction.PickInTournament;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.TaskPictures;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.state.Front;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.stage.MoveList;

/** An exercise, with nothing else on show that could give its answer away. */
public final class ExerciseView {
  private final Pictures pictures = new Pictures("main");
  private final Pictures goal = new Pictures("B");
  private final MoveList moves = new MoveList(MoveTowardsGoal::new);
  private final Memo<String> hint = new Memo<>();

  /**
   * Draws the exercise, with {@code controls} under it. The caller supplies those buttons, because
   * practice and homework have different ones.
   */
  public Ui draw(Session session, Practice practice, Ui controls) {
    Exercise exercise = practice.exercise();
    Names names = practice.names();
    boolean solved = exercise.solved();
    boolean open = !solved && session.takesWork();
    return div(
            "exercise front-" + Front.of(session.state()).id(),
            status("task", exercise.task()),
            exercise instanceof GivenTournament
                ? p(
                    "muted definition",
                    "Arrows point from winner to loser.",
                    span("roomy", " In the matrix, a 1 is a win for its row."))
                : exercise instanceof Switch && exercise.family() == Family.ORDINARY
                    ? null
                    : p("muted definition", Definitions.of(exercise.family())),
            exercise instanceof Build
                ? p(
                    "muted matrix-key",
                    "A 1 is a win for its row. “2 of 3” is two wins, of three wanted.")
                : null,
            exercise instanceof Decide ? null : Pictures.toggle(session.state()),
            exercise instanceof Decide task
                ? decide(task, names, open)
                : exercise instanceof Build task
                    ? build(task, names, open)
                    : exercise instanceof GivenTournament task
                        ? picking(task, names, open)
                        : switching((Switch) exercise, practice, session.state().through(), open),
            div(
                "stack response",
                status(
                    solved ? "feedback verdict" : "feedback",
                    solved ? span("sign", "✓").with("aria-hidden", "true") : null,
                    exercise.feedback(names)),
                status(
                    "hint",
                    practice.hintShown()
                        ? hint.get(
                            () -> "Hint: " + exercise.hint(practice.hints(), names),
                            session.state())
                        : ""),
                controls),
            div("foot"))
        .group("Exercise");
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
                ? button("link", "Leave the exercise", new LeaveExercise())
                : null);
  }

  private Ui decide(Decide task, Names names, boolean open) {
    Ui players = div("chips large").group("Players and their scores");
    for (int player = 0; player < task.scores().length; player++) {
      players.add(
          button("chip", span("muted", names.opening(player)), new PickForProof(player))
              .label(names.opening(player) + ", " + Words.count(task.scores()[player], "win"))
              .flag("aria-pressed", Ints.contains(task.picked(), player))
              .enabled(open)
              .add(new Node(Node.TEXT, " "))
              .add(el("b", "", Integer.toString(task.scores()[player]))));
    }
    return div(
        "stack",
        players,
        div(
            "row",
            button("Yes, there is one", new SayFeasible(true)).enabled(open),
            button("No: these players prove it", new SayFeasible(false)).enabled(open)),
        !task.solved() || task.answer() == Decide.Reply.NO
            ? null
            : pictures.draw(
                Picture.of(task.family(), Construction.member(task.family(), task.scores()), names),
                null,
                null));
  }

  private Ui build(Build task, Names names, boolean open) {
    Picture picture = Picture.of(task.family(), task.current(), names).towards(task.scores(), null);
    return div("attempt fitted", pictures.draw(picture, open ? FlipAttempt::new : null, null));
  }

  private Ui picking(GivenTournament task, Names names, boolean open) {
    return div(
        "attempt picking",
        div(
            "fitted",
            pictures.draw(TaskPictures.of(task, names), null, open ? PickInTournament::new : null)),
        PickedPlayers.draw(task, names, open));
  }

  private Ui switching(Switch task, Practice practice, int[] through, boolean open) {
    Picture picture = Picture.of(task.family(), task.current(), practice.names());
    Ui list = open ? moves.draw(picture, through) : null;
    picture =
        picture.withHighlights(
            picture.highlights().withBands(Band.onDifferences(task.current(), task.to())));
    if (open) {
      picture = moves.highlighted(picture, through);
    }
    return div(
        "compare",
        div(
            "now",
            p("title", "Now"),
            div("fitted", pictures.draw(picture, null, open ? PickForMove::new : null))),
        div(
            "goal",
            p("title", "The target, B"),
            goal.draw(Picture.of(task.family(), task.to(), practice.names()), null, null)),
        div(
            "panel",
            list == null ? made(task, practice.names()) : list,
            list == null ? null : p("muted legend", Definitions.notation(task.family()))));
  }

  /**
   * The list of the moves that the student made. It replaces the list of available moves once the
   * exercise is solved or takes no more work.
   */
  private static Ui made(Switch task, Names names) {
    Ui list = el("ol", "made");
    task.moves()
        .forEach(move -> list.add(el("li", "", Moves.sentence(move, task.from().order(), names))));
    return div("scroller", list).with("tabindex", 0).group("Moves made");
  }
}

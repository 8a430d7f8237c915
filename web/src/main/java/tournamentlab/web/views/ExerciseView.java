package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import tournamentlab.family.Family;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Memo;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.page.action.ExerciseAction.AnotherExercise;
import tournamentlab.page.action.ExerciseAction.AskHint;
import tournamentlab.page.action.ExerciseAction.FlipAttempt;
import tournamentlab.page.action.ExerciseAction.LeaveExercise;
import tournamentlab.page.action.ExerciseAction.PickForProof;
import tournamentlab.page.action.ExerciseAction.PickInTournament;
import tournamentlab.page.action.ExerciseAction.SayFeasible;
import tournamentlab.page.action.FormAction.Undo;
import tournamentlab.page.action.SwitchAction.PickPlayer;
import tournamentlab.page.exercise.Build;
import tournamentlab.page.exercise.Decide;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.exercise.GivenTournament;
import tournamentlab.page.exercise.Switch;
import tournamentlab.page.narration.Bands;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.narration.TaskPictures;
import tournamentlab.page.session.Placement;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.Practice;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/** An exercise, with nothing else on show that could give its answer away. */
public final class ExerciseView {
  private final Pictures pictures = new Pictures("main");
  private final Pictures goal = new Pictures("B");
  private final MoveList moves = new MoveList();
  private final Memo<String> hint = new Memo<>();

  public Ui draw(Session session, Practice practice) {
    Exercise exercise = practice.exercise();
    Names names = practice.names();
    boolean solved = exercise.solved();
    return div(
            "exercise front-" + Front.of(session.state()).id(),
            p("task", exercise.task()),
            exercise instanceof GivenTournament
                ? p(
                    "muted definition",
                    "An arrow points from the winner to the loser. In the matrix, a 1 is a win for its row.")
                : exercise instanceof Switch && exercise.family() == Family.ORDINARY
                    ? null
                    : p("muted definition", Definitions.of(exercise.family())),
            exercise instanceof Decide ? null : Pictures.toggle(session.state()),
            exercise instanceof Decide task
                ? decide(task, names)
                : exercise instanceof Build task
                    ? build(task, names)
                    : exercise instanceof GivenTournament task
                        ? picking(task, names)
                        : switching((Switch) exercise, practice, session.state().through()),
            status(
                solved ? "feedback verdict" : "feedback",
                solved ? span("sign", "✓").with("aria-hidden", "true") : null,
                exercise.feedback(names)),
            status(
                "hint",
                practice.hintShown()
                    ? hint.get(
                        () -> "Hint: " + exercise.hint(practice.hints(), names), session.state())
                    : ""),
            div(
                "row",
                button("Hint", new AskHint()).enabled(!solved),
                button("Undo", new Undo(false)).enabled(session.canUndo()),
                button(solved ? "primary" : "", "Another one", new AnotherExercise()),
                session.embedding().placement() == Placement.LAB
                    ? button("link", "Leave the exercise", new LeaveExercise())
                    : null))
        .group("Exercise");
  }

  private Ui decide(Decide task, Names names) {
    boolean open = !task.solved();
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
        open || task.answer() == Decide.Reply.NO
            ? null
            : pictures.draw(
                Picture.of(task.family(), Construction.member(task.family(), task.scores()), names),
                null,
                null));
  }

  private Ui build(Build task, Names names) {
    Picture picture = Picture.of(task.family(), task.current(), names).towards(task.scores(), null);
    return div(
        "attempt fitted", pictures.draw(picture, task.solved() ? null : FlipAttempt::new, null));
  }

  private Ui picking(GivenTournament task, Names names) {
    return div(
        "attempt picking",
        div(
            "fitted",
            pictures.draw(
                TaskPictures.of(task, names), null, task.solved() ? null : PickInTournament::new)),
        PickedPlayers.draw(task, names, !task.solved()));
  }

  private Ui switching(Switch task, Practice practice, int[] through) {
    Picture picture = Picture.of(task.family(), task.current(), practice.names());
    Ui list = task.solved() ? null : moves.draw(picture, through);
    picture = picture.withMarks(picture.marks().withBands(Bands.plain(task.current(), task.to())));
    if (!task.solved()) {
      picture = moves.marked(picture, through);
    }
    return div(
        "compare",
        div(
            "now",
            p("title", "Now"),
            div("fitted", pictures.draw(picture, null, task.solved() ? null : PickPlayer::new))),
        div(
            "goal",
            p("title", "The target, B"),
            goal.draw(Picture.of(task.family(), task.to(), practice.names()), null, null)),
        div(
            "panel",
            list,
            list == null ? null : p("muted legend", Definitions.notation(task.family()))));
  }
}

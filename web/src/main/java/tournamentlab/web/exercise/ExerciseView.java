package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.MoveWords;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.construction.Construction;
import tournamentlab.page.exercise.ExerciseAction.AnotherExercise;
import tournamentlab.page.exercise.ExerciseAction.AskHint;
import tournamentlab.page.exercise.ExerciseAction.FlipAttempt;
import tournamentlab.page.exercise.ExerciseAction.LeaveExercise;
import tournamentlab.page.exercise.ExerciseAction.MoveTowardsGoal;
import tournamentlab.page.exercise.ExerciseAction.PickForMove;
import tournamentlab.page.exercise.ExerciseAction.PickForProof;
import tournamentlab.page.exercise.ExerciseAction.PickInTournament;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.ExerciseAction.TakeBackYes;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.stage.GameWords;
import tournamentlab.page.stage.Picks;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.stage.Columns;
import tournamentlab.web.stage.Frames;
import tournamentlab.web.stage.MoveList;
import tournamentlab.web.stage.Room;

/**
 * An exercise, with nothing else on show that could give its answer away. The task and the feedback
 * are in the side column, and the task's picture is on the stage.
 */
public final class ExerciseView {
  private final Pictures pictures = new Pictures("main");
  private final Pictures goal = new Pictures("B");
  private final MoveList moves = new MoveList(MoveTowardsGoal::new);
  private final Memo<String> hint = new Memo<>();

  /**
   * Adds the exercise to the columns, with {@code controls} under its picture. The caller supplies
   * those buttons, because practice and homework have different ones.
   */
  public Columns fill(Columns columns, Session session, Room room, Practice practice, Ui controls) {
    Exercise exercise = practice.exercise();
    Names names = practice.names();
    boolean solved = exercise.solved();
    boolean open = !solved && session.takesWork();
    Build board = exercise.building();
    boolean pictured = board != null || !(exercise instanceof Decide);
    boolean named = session.shows(Part.MATRIX) != session.shows(Part.DIGRAPH);
    boolean togglable = !named && pictured && (!room.roomy() || exercise instanceof Switch);
    Set<FigureKind> ways =
        named
            ? (session.shows(Part.MATRIX) ? Pictures.MATRIX_ONLY : Pictures.DIGRAPH_ONLY)
            : togglable || !room.roomy() ? Pictures.inFront(session.state()) : Pictures.BOTH;
    Ui work =
        board != null
            ? build(session, board, names, open, ways)
            : exercise instanceof Decide task
                ? decide(task, names, open, ways)
                : exercise instanceof GivenTournament task
                    ? picking(task, names, open, ways)
                    : switching(session, (Switch) exercise, names, open, ways, room);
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
        .asking(definition(board == null ? exercise : board, names, ways))
        .asking(room.narrow() ? null : response)
        .about(
            exercise instanceof Switch task
                ? div(
                    "about",
                    div(
                        "panel",
                        room.roomy() ? null : target(task, names, ways),
                        open
                            ? moves.draw(
                                Picture.of(task.family(), task.current(), names),
                                session.state().through())
                            : made(task, names),
                        open ? p("muted legend", Definitions.notation(task.family())) : null))
                : null)
        .answering(togglable ? Pictures.toggle(session.state()) : null)
        .answering(work)
        .answering(
            open && exercise instanceof Decide && board != null
                ? div("row way-back", link("Back to the question", new TakeBackYes()))
                : null)
        .answering(room.narrow() ? response : null)
        .answering(controls.with("class", "row controls"));
  }

  private static @Nullable Ui definition(Exercise exercise, Names names, Set<FigureKind> ways) {
    boolean matrix = ways.contains(FigureKind.MATRIX) && !(exercise instanceof Decide);
    String rule =
        exercise instanceof GivenTournament
            ? "Arrows point from winner to loser."
            : exercise.family() == Family.ORDINARY && exercise instanceof Switch
                ? ""
                : exercise.family() == Family.ORDINARY
                    ? Definitions.of(Family.ORDINARY)
                    : Definitions.withExample(
                        exercise.family(), exercise.scores().length, names, null);
    String key =
        (matrix ? " A 1 is a win for the player of its row." : "")
            + (exercise instanceof Build
                ? " “2 of 3” means that a player has 2 wins and should have 3. “3, not 2” means that it has one too many."
                : "");
    return (rule + key).isEmpty() ? null : p("muted definition", rule + key);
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

  private Ui decide(Decide task, Names names, boolean open, Set<FigureKind> ways) {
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
    if (task.solved() && task.answer() != Decide.Reply.NO) {
      return attempt(
          div(
              "subject",
              pictures.draw(
                  Picture.of(
                      task.family(), Construction.member(task.family(), task.scores()), names),
                  ways,
                  null,
                  null)),
          null);
    }
    boolean strict = task.witness() != null;
    return div(
        "stack deciding",
        players,
        div(
            "row",
            button(strict ? "Yes: I will build one" : "Yes, there is one", new SayFeasible(true))
                .enabled(open),
            button(
                    strict ? "No: submit these players as proof" : "No: these players prove it",
                    new SayFeasible(false))
                .enabled(open)));
  }

  private static Ui attempt(Ui subject, @Nullable Ui below) {
    return div("stage fitted attempt", subject, below);
  }

  private Ui build(Session session, Build task, Names names, boolean open, Set<FigureKind> ways) {
    int flipped = session.playback().flipped();
    Picture picture =
        GameWords.flipped(
            Picture.of(task.family(), task.current(), names).towards(task.scores()), flipped);
    return attempt(
        div("subject", pictures.draw(picture, ways, open ? FlipAttempt::new : null, null)),
        Frames.sentence(GameWords.ofFlip(picture, flipped)).with(Html.SPOKEN, ""));
  }

  private Ui picking(GivenTournament task, Names names, boolean open, Set<FigureKind> ways) {
    return attempt(
        div(
            "subject",
            pictures.draw(task.picture(names), ways, null, open ? PickInTournament::new : null)),
        PickedPlayers.draw(task, names, open));
  }

  private Ui switching(
      Session session, Switch task, Names names, boolean open, Set<FigureKind> ways, Room room) {
    int[] through = session.state().through();
    int n = task.from().order();
    Picture plain =
        Picture.of(task.family(), task.current(), names)
            .comparedWith(task.solved() ? null : task.to());
    Move preview = open ? moves.preview(plain, through) : null;
    Move made = through.length == 0 && preview == null ? session.playback().made() : null;
    Picture picture =
        made != null
            ? GameWords.made(plain, made)
            : open ? moves.highlighted(plain, through) : plain;
    Sentence sentence =
        preview != null
            ? GameWords.before("This move will reverse ", preview, n, names)
            : made != null
                ? GameWords.after(made, n, names)
                : through.length > 0 ? Picks.progress(plain, through) : Sentence.NONE;
    return attempt(
        div(
            "subject compare",
            div(
                "exhibit now",
                room.roomy() ? p("exhibit-title", "Now") : null,
                pictures.draw(picture, ways, null, open ? PickForMove::new : null)),
            room.roomy() ? target(task, names, ways) : null),
        Frames.sentence(sentence).with(Html.SPOKEN, ""));
  }

  /**
   * B, with the same games in bold. Unless the element is roomy it goes with the words, which
   * leaves the whole stage to the picture that is tapped.
   */
  private Ui target(Switch task, Names names, Set<FigureKind> ways) {
    return div(
        "exhibit goal",
        p("exhibit-title", "The target, B"),
        goal.draw(
            Picture.of(task.family(), task.to(), names)
                .comparedWith(task.solved() ? null : task.current())
                .without(Picture.Omission.SCORES),
            ways,
            null,
            null));
  }

  /**
   * The list of the moves that the student made. It replaces the list of available moves once the
   * exercise is solved or takes no more work.
   */
  private static Ui made(Switch task, Names names) {
    Ui list = el("ol", "made");
    task.moves()
        .forEach(
            move -> list.add(el("li", "", MoveWords.sentence(move, task.from().order(), names))));
    return list.label("Moves made");
  }
}

package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import tournamentlab.library.construction.Construction;
import tournamentlab.library.figure.Marks;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.page.exercise.Build;
import tournamentlab.page.exercise.Decide;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.exercise.Exercises;
import tournamentlab.page.exercise.Switch;
import tournamentlab.page.narration.Definitions;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.session.Lab;

/** An exercise, with nothing else on show that could give its answer away. */
public final class ExerciseView {
  private final Lab lab;
  private final Pictures pictures = new Pictures("main");
  private final Pictures goal = new Pictures("B");
  private final MoveList moves = new MoveList();
  private final Memo<Integer> current = new Memo<>();
  private int hints;

  /** The hint on show, and the state of the work that it was given for. */
  private String hint = "";

  private int hintedAt = -1;

  public ExerciseView(Lab lab) {
    this.lab = lab;
  }

  public Ui draw(Exercise exercise) {
    Names names = lab.scene().names().forOrder(exercise.scores().length);
    // Hints start again from the gentlest with each new task.
    current.get(
        () -> hints = 0,
        exercise.kind(),
        exercise.family(),
        Ints.asList(exercise.scores()),
        lab.state().seed());
    boolean solved = exercise.solved();
    Runnable giveHint =
        () -> {
          hint = exercise.hint(++hints, names);
          hintedAt = lab.edits();
        };
    return div(
            "exercise",
            p("task", exercise.task()),
            p("muted", Definitions.of(exercise.family())),
            exercise instanceof Decide task
                ? decide(task, names)
                : exercise instanceof Build task
                    ? build(task, names)
                    : switching((Switch) exercise, names),
            status(
                solved ? "feedback verdict" : "feedback",
                solved ? span("sign", "✓").with("aria-hidden", "true") : null,
                exercise.feedback(names)),
            status("hint", hintedAt == lab.edits() ? "Hint: " + hint : ""),
            div(
                "row",
                button("Hint", giveHint).enabled(!solved),
                button("Undo", lab::undo).enabled(lab.history.canUndo() && !solved),
                button(solved ? "primary" : "", "Another one", () -> another(exercise)),
                lab.page.equals("lab")
                    ? button("link", "Leave the exercise", () -> leave(exercise))
                    : null))
        .group("Exercise");
  }

  private void update(Exercise next) {
    lab.edit(lab.state().withExercise(next));
  }

  private void another(Exercise exercise) {
    int seed = lab.state().seed() + 1;
    lab.start(
        Exercises.generate(
            exercise.kind(), exercise.family(), Math.max(4, exercise.scores().length), seed),
        seed);
  }

  private void leave(Exercise exercise) {
    lab.edit(
        lab.state()
            .withExercise(null)
            .withInput(exercise.family(), Words.join(exercise.scores(), " ")));
  }

  private Ui decide(Decide task, Names names) {
    boolean open = !task.solved();
    Ui players = div("chips large").group("Players and their scores");
    for (int i = 0; i < task.scores().length; i++) {
      int player = i;
      players.add(
          button("chip", span("muted", names.opening(player)), () -> update(task.toggle(player)))
              .flag("aria-pressed", Ints.contains(task.picked(), player))
              .enabled(open)
              .add(" ")
              .add(el("b", "", Integer.toString(task.scores()[player]))));
    }
    return div(
        "stack",
        players,
        div(
            "row",
            button("Yes, there is one", () -> update(task.answer(true))).enabled(open),
            button("No: these players prove it", () -> update(task.answer(false))).enabled(open)),
        open || task.answer().equals("no")
            ? null
            : pictures.draw(
                Picture.of(task.family(), Construction.member(task.family(), task.scores()), names),
                null,
                null));
  }

  private Ui build(Build task, Names names) {
    Picture picture = Picture.of(task.family(), task.current(), names).towards(task.scores(), null);
    return div(
        "stack",
        pictures.draw(picture, task.solved() ? null : (i, j) -> update(task.flip(i, j)), null));
  }

  private Ui switching(Switch task, Names names) {
    Picture picture = Picture.of(task.family(), task.current(), names);
    int n = picture.order();
    Ui list = task.solved() ? null : moves.draw(picture, move -> update(task.make(move)));
    for (int cell = 0; cell < n * n && hints > 0 && !moves.previewing(); cell++) {
      if (picture.shows(cell / n, cell % n) != task.to().get(cell / n, cell % n)) {
        picture.marks().pair(cell / n, cell % n, Marks.FAULT);
      }
    }
    return div(
        "compare",
        div(
            "",
            p("title", "B"),
            goal.draw(Picture.of(task.family(), task.to(), names), null, null)),
        div(
            "now",
            p("title", "Now"),
            pictures.draw(picture, null, task.solved() ? null : moves::pick)),
        div("panel", list));
  }
}

package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.span;

import java.util.Set;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.page.exercise.ExerciseAction.FlipAttempt;
import tournamentlab.page.exercise.ExerciseAction.PickForProof;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.ExerciseAction.TakeBackYes;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.stage.GameWords;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.stage.Frames;

/** Draws the exercises that give only scores: Decide and Build. */
final class ScoreTasks {
  private ScoreTasks() {}

  static DrawnTask build(Build task, TaskFrame frame, Pictures pictures) {
    int flipped = frame.session().playback().flipped();
    Picture picture = GameWords.flipped(task.picture(frame.names()), flipped);
    Set<FigureKind> ways = frame.ways();
    return DrawnTask.of(
        TaskFrame.stage(
            div(
                "subject",
                pictures.draw(picture, ways, frame.open() ? FlipAttempt::new : null, null)),
            Frames.sentence(GameWords.ofFlip(picture, flipped)).with(Html.SPOKEN, "")),
        ways,
        frame.rule(task)
            + TaskFrame.key(ways)
            + " “2 of 3” means that a player has 2 wins and should have 3. “3, not 2” means that it has one too many.");
  }

  static DrawnTask decide(Decide task, TaskFrame frame, Pictures pictures) {
    Build building = task.building();
    if (building != null) {
      return build(building, frame, pictures)
          .withWayBack(
              frame.open()
                  ? div("row way-back", link("Back to the question", new TakeBackYes()))
                  : null);
    }
    Picture example = task.picture(frame.names());
    Ui work =
        example == null
            ? question(task, frame.names(), frame.open())
            : TaskFrame.stage(
                div("subject", pictures.draw(example, frame.ways(), null, null)), null);
    return DrawnTask.of(work, Set.of(), frame.rule(task));
  }

  private static Ui question(Decide task, Names names, boolean open) {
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
}

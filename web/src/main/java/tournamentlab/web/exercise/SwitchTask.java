package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;

import java.util.Set;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.page.exercise.ExerciseAction.MoveTowardsGoal;
import tournamentlab.page.exercise.ExerciseAction.PickForMove;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.stage.GameWords;
import tournamentlab.page.stage.Picks;
import tournamentlab.support.Names;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.stage.Frames;
import tournamentlab.web.stage.MoveList;

/** Draws a Switch exercise: the tournament as it is now, the target, and the list of moves. */
final class SwitchTask {
  private final Pictures pictures;
  private final Pictures goal = new Pictures("B");
  private final MoveList moves = new MoveList(MoveTowardsGoal::new);

  SwitchTask(Pictures pictures) {
    this.pictures = pictures;
  }

  DrawnTask draw(Switch task, TaskFrame frame) {
    Set<FigureKind> ways = frame.oneWay();
    String rule = task.family() == Family.ORDINARY ? "" : frame.rule(task);
    return DrawnTask.of(stage(task, frame, ways), ways, rule + TaskFrame.key(ways))
        .withPanel(panel(task, frame, ways));
  }

  private Ui stage(Switch task, TaskFrame frame, Set<FigureKind> ways) {
    int[] through = frame.session().state().through();
    int n = task.from().order();
    Picture plain = task.picture(frame.names());
    Move preview = frame.open() ? moves.preview(plain, through) : null;
    Move made = frame.session().playback().made();
    Picture picture = frame.open() ? moves.highlighted(plain, through) : plain;
    Sentence sentence = Sentence.NONE;
    if (preview != null) {
      sentence = GameWords.before("This move will reverse ", preview, n, frame.names());
    } else if (through.length > 0) {
      sentence = Picks.progress(plain, through);
    } else if (made != null) {
      picture = GameWords.made(plain, made);
      sentence = GameWords.after(made, n, frame.names());
    }
    boolean roomy = frame.room().roomy();
    return TaskFrame.stage(
        div(
            "subject compare",
            div(
                "exhibit now",
                roomy ? p("exhibit-title", "Now") : null,
                pictures.draw(picture, ways, null, frame.open() ? PickForMove::new : null)),
            roomy ? target(task, frame.names(), ways) : null),
        Frames.sentence(sentence).with(Html.SPOKEN, ""));
  }

  private Ui panel(Switch task, TaskFrame frame, Set<FigureKind> ways) {
    Ui panel = div("panel", frame.room().roomy() ? null : target(task, frame.names(), ways));
    if (frame.open()) {
      return panel
          .add(
              moves.draw(
                  Picture.of(task.family(), task.current(), frame.names()),
                  frame.session().state().through()))
          .add(p("muted legend", Definitions.notation(task.family())));
    }
    Ui made = el("ol", "made").label("Moves made");
    task.movesInWords(frame.names()).forEach(move -> made.add(el("li", "", move)));
    return panel.add(made);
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
}

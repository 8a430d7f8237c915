package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.game.Board;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.AvailableMoves;
import tournamentlab.library.switching.Moves;
import tournamentlab.page.state.Scene;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.session.Lab;

/** Plays the path from A to B, and lets moves be made by hand. */
final class SwitchView {
  private final Lab lab;
  private final TransportBar player;
  private final Ends ends;
  private final ListBox steps = new ListBox("Moves from A to B");
  private final MoveList byHand = new MoveList();
  private String list = "path";

  /** The last move made by hand, and the member that it led to. */
  private @Nullable Move made;

  private @Nullable Matrix madeInto;

  SwitchView(Lab lab, TransportBar player) {
    this.lab = lab;
    this.player = player;
    this.ends = new Ends(lab);
  }

  /** Whether the marked cells have just changed, and so should be seen to flip. */
  boolean turning() {
    return !byHand.previewing() && (player.direction != 0 || justMade() != null);
  }

  private @Nullable Move justMade() {
    return lab.scene().onScreen().equals(madeInto) ? made : null;
  }

  Stage draw() {
    Ui searching = Ends.complete(lab);
    Scene scene = lab.scene();
    Picture picture = Picture.of(scene.family(), scene.onScreen(), scene.names());
    boolean manual = list.equals("hand") && lab.full();
    Ui content = manual ? byHand.draw(picture, this::make) : pathList(scene);
    Ui panel =
        div(
            "panel",
            ends.draw(),
            searching != null
                ? searching
                : scene.aside() != null && lab.full()
                    ? Ends.useButtons(lab)
                        .add(button("link", "Back to the path", () -> player.jump(scene.step())))
                    : ends.length(),
            status("sentence", narrate(picture, manual && byHand.previewing()))
                .with("aria-live", player.paceMillis() == 0 ? "off" : null),
            lab.full()
                ? choice(
                    "tabs small",
                    "List",
                    choices("path|The path|hand|By hand"),
                    list,
                    chosen -> list = chosen)
                : null,
            content);
    IntConsumer pick =
        chosen -> {
          list = "hand";
          byHand.pick(chosen);
        };
    return new Stage(picture, panel, bar(), lab.full() ? pick : null);
  }

  /** The player for the path. */
  Ui bar() {
    return player.draw(
        lab.scene().moves().size(),
        lab.scene().step(),
        step -> {
          madeInto = null;
          lab.go(lab.scene().atStep(step));
        });
  }

  private void make(Move move) {
    Scene scene = lab.scene();
    made = move;
    madeInto = Moves.apply(scene.family(), scene.onScreen(), move);
    lab.edit(scene.showing(madeInto));
  }

  private Ui pathList(Scene scene) {
    return steps.draw(
        scene.moves().size() + 1,
        step ->
            step == 0
                ? div("", span("index", "0"), span("what", "Start at A"))
                : MoveList.row(
                    scene.moves().get(step - 1),
                    Integer.toString(step),
                    scene.order(),
                    scene.names()),
        scene.step(),
        player::jump,
        player::jump);
  }

  /**
   * The sentence for the move that matters now, which is also marked unless a preview has the
   * stage.
   */
  private String narrate(Picture picture, boolean previewing) {
    Scene scene = lab.scene();
    List<Move> moves = scene.moves();
    Move move = justMade();
    String opening = "Your move. ";
    String closing = scene.onScreen().equals(scene.to()) ? " This is B." : "";
    if (move == null) {
      if (scene.aside() != null) {
        return closing.isEmpty()
            ? "This tournament is not the one at this step of the path."
            : closing;
      }
      if (moves.isEmpty()) {
        return scene.path() == null
            ? ""
            : alone(scene)
                ? "No other tournament has these scores, so there is nothing to switch."
                : "A and B are the same. Change one of them to get a path.";
      }
      boolean ahead = scene.step() == 0 || (player.direction < 0 && scene.step() < moves.size());
      move = moves.get(scene.step() - (ahead ? 0 : 1));
      opening = ahead ? "Next: " : "Move " + Words.number(scene.step()) + ": ";
    }
    if (!previewing) {
      picture.marks().move(move);
    }
    return opening + Moves.sentence(move, scene.order(), scene.names()) + closing;
  }

  private static boolean alone(Scene scene) {
    return AvailableMoves.first(
            scene.family(), new Board(scene.family().symmetry(), scene.from()), new int[0], 1)
        .isEmpty();
  }
}

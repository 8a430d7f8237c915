package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.construction.Step;
import tournamentlab.library.figure.Marks;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.session.Lab;

/** Steps through the construction: the border just filled, the sort, and the scores that remain. */
final class BuildView {
  private static final int MOST_CHIPS = 40;
  private static final int LARGEST_KEPT = 500;

  private final Lab lab;
  private final TransportBar player;
  private final ListBox list = new ListBox("Steps of the construction");
  private final Memo<Construction> construction = new Memo<>();
  private final Memo<Matrix> filled = new Memo<>();

  BuildView(Lab lab, TransportBar player) {
    this.lab = lab;
    this.player = player;
  }

  Stage draw() {
    Scene scene = lab.scene();
    // The line-ups of all steps take n² memory, so a large construction is run again for each step.
    int only = scene.order() > LARGEST_KEPT ? lab.state().buildStep() : 0;
    IntPredicate detailed = at -> scene.order() <= LARGEST_KEPT || at == only;
    Construction built =
        construction.get(
            () -> Construction.of(scene.family(), scene.scores(), detailed), scene.scores(), only);
    int last = built.steps().size() - 1;
    int index =
        lab.state().buildStep() == PageState.BUILT ? last : Math.min(last, lab.state().buildStep());
    Step step = built.steps().get(index);
    Picture picture =
        Picture.of(scene.family(), built.matrix(), scene.names())
            .towards(scene.scores(), filled.get(() -> built.filled(index), scene.scores(), index));
    boolean finished = lab.state().buildStep() == PageState.BUILT;
    if (!finished) {
      mark(picture, step);
    }
    Ui panel =
        div(
            "panel",
            p("title", algorithm(scene.family())),
            status(
                "sentence",
                finished
                    ? "The finished tournament. Press Play to watch it being built."
                    : built.sentence(index, scene.names()) + (index == last ? " Done." : "")),
            index == last ? null : lineUp(step, scene.names()),
            list.draw(
                last + 1,
                i -> row(built.steps().get(i), i, scene.names()),
                index,
                player::jump,
                player::jump));
    return new Stage(
        picture,
        panel,
        player.draw(last, index, target -> lab.go(lab.state().withBuildStep(target))),
        null);
  }

  private static String algorithm(Family family) {
    return switch (family.symmetry()) {
      case NONE -> family.hasLoops() ? "Loops first, then Ryser's algorithm" : "Ryser's algorithm";
      case HANKEL -> "The Hankel algorithm";
      case SKEW_HANKEL -> "The skew-Hankel algorithm";
    };
  }

  private static void mark(Picture picture, Step step) {
    Marks marks = picture.marks();
    int[] pivots = step.pivots();
    boolean small = picture.order() <= Picture.LARGEST_DRAWN;
    if (step.kind() == Step.Kind.LOOPS) {
      for (int i = 0; i < picture.order() && small; i++) {
        for (int j :
            new int[] {i, picture.family().hasHankelLoops() ? picture.order() - 1 - i : i}) {
          if (picture.shows(i, j)) {
            marks.pair(i, j, Marks.MAIN);
          }
        }
      }
      return;
    }
    int[] rest = step.lineUp();
    for (int i = 0; i < Math.min(3, rest.length) && pivots.length > 0 && !small; i++) {
      // A few opponents from both ends of the line-up, so that the digraph has arcs to show.
      marks.players(new int[] {rest[i], rest[rest.length - 1 - i]}, " opponent");
    }
    for (int at = 0; at < pivots.length; at++) {
      String mark = at == 0 ? Marks.MAIN : Marks.MIRROR;
      marks.players(new int[] {pivots[at]}, mark);
      for (int other : small ? Ints.concat(step.lineUp(), pivots) : new int[0]) {
        boolean onDiagonal =
            other == pivots[at]
                || (picture.family().symmetry() == Symmetry.SKEW_HANKEL
                    && Ints.contains(pivots, other));
        if (!onDiagonal) {
          marks.pair(pivots[at], other, mark);
        }
      }
    }
  }

  /** The players still to be placed, in the algorithm's order, over the wins that they need. */
  private static @Nullable Ui lineUp(Step step, Names names) {
    if (step.lineUp().length == 0 || step.lineUp().length > MOST_CHIPS) {
      return null;
    }
    Ui chips = div("chips", span("chip muted", span("", "player"), span("", "needs")));
    for (int place = 0; place < step.lineUp().length; place++) {
      chips.add(
          span(
              "chip",
              span("muted", Words.shorten(names.label(step.lineUp()[place]), 8)),
              el("b", "", Integer.toString(step.remaining()[place]))));
    }
    return chips.group("Wins still needed");
  }

  private static Ui row(Step step, int index, Names names) {
    String what =
        switch (step.kind()) {
          case START -> "Start";
          case LOOPS -> "Loops";
          case SORT -> "Sort";
          default -> names.opening(step.pivots());
        };
    int[] shown = Arrays.copyOf(step.remaining(), Math.min(step.remaining().length, MOST_CHIPS));
    return div(
        "",
        span("index", Integer.toString(index)),
        span("what", what),
        span("muted", shown.length == 0 ? "" : "(" + Words.join(shown, ", ") + ")"));
  }
}

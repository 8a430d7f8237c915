package tournamentlab.page.build;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.construction.Step;
import tournamentlab.math.game.Loops;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/**
 * One step of the construction: the picture so far, with its highlights, and the words about it.
 */
public record BuildNarration(
    Construction construction, int index, Picture picture, String algorithm, String sentence) {
  static BuildNarration of(PageState state, BuildLog log) {
    Tournaments tournaments = state.tournaments();
    int index = log.stepIn(state);
    Construction built = log.at(index);
    Picture picture =
        Picture.of(tournaments.family(), built.matrix(), tournaments.names())
            .towards(tournaments.scores(), built.filled(index));
    if (state.get(Setting.BUILD_STEP) == Setting.BUILT) {
      return new BuildNarration(
          built,
          index,
          picture,
          algorithm(tournaments.family()),
          "The finished tournament. Press Play to watch it being built.");
    }
    return new BuildNarration(
        built,
        index,
        picture.highlighting(
            highlights -> highlight(highlights, picture, built.steps().get(index))),
        algorithm(tournaments.family()),
        Text.trim(
                built.sentence(index, tournaments.names())
                    + " "
                    + built.reason(index, tournaments.names()))
            + (index == built.steps().size() - 1 ? " Done." : ""));
  }

  /** One line of the algorithm, and the kind of step that carries it out. */
  public record Line(String text, Step.Kind kind) {}

  /** The algorithm in a few lines. */
  public List<Line> lines() {
    Family family = construction.family();
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Each player needs as many wins as its score.", Step.Kind.START));
    if (family.hasLoops() || family.hasHankelLoops()) {
      lines.add(
          new Line(
              mirrored
                  ? "Place the " + Loops.noun(family) + "s that the mirror scores call for."
                  : "Give the loops to the highest scores.",
              Step.Kind.LOOPS));
    }
    lines.add(new Line("Sort the players by the wins they still need.", Step.Kind.SORT));
    if (mirrored && picture.order() % 2 == 1) {
      lines.add(
          new Line(
              family.symmetry() == Symmetry.HANKEL
                  ? "First the centre beats the less needy player of each pair."
                  : "First the centre beats the pairs that need least.",
              Step.Kind.CENTRE));
    }
    lines.add(
        new Line(
            (mirrored
                    ? "The least needy player beats those who need least, and its mirror follows. Set both"
                    : "The neediest player beats those who need least, and loses to the rest. Set it")
                + " aside, and repeat.",
            Step.Kind.BORDER));
    return lines;
  }

  public Step step() {
    return construction.steps().get(index);
  }

  private static String algorithm(Family family) {
    return switch (family.symmetry()) {
      case NONE -> family.hasLoops() ? "Loops first, then Ryser's algorithm" : "Ryser's algorithm";
      case HANKEL -> "The Hankel algorithm";
      case SKEW_HANKEL -> "The skew-Hankel algorithm";
    };
  }

  private static void highlight(Highlights.Builder highlights, Picture picture, Step step) {
    int[] pivots = step.pivots();
    boolean small = picture.order() <= Picture.LARGEST_DRAWN;
    if (step.kind() == Step.Kind.LOOPS) {
      for (int i = 0; i < picture.order() && small; i++) {
        for (int j :
            new int[] {i, picture.family().hasHankelLoops() ? picture.order() - 1 - i : i}) {
          if (picture.shows(i, j)) {
            highlights.pair(i, j, Highlight.MAIN);
          }
        }
      }
      return;
    }
    int[] rest = step.lineUp();
    for (int i = 0; i < Math.min(3, rest.length) && pivots.length > 0 && !small; i++) {
      // A large digraph draws only some of its players. Highlight a few opponents from both ends of
      // the line-up, so that it has arcs to show.
      highlights.players(Highlight.OPPONENT, rest[i], rest[rest.length - 1 - i]);
    }
    for (int at = 0; at < pivots.length; at++) {
      Highlight highlight = at == 0 ? Highlight.MAIN : Highlight.MIRROR;
      highlights.players(highlight, pivots[at]);
      for (int other : small ? Ints.concat(step.lineUp(), pivots) : new int[0]) {
        boolean onDiagonal =
            other == pivots[at]
                || (picture.family().symmetry() == Symmetry.SKEW_HANKEL
                    && Ints.contains(pivots, other));
        if (!onDiagonal) {
          highlights.pair(pivots[at], other, highlight);
        }
      }
    }
  }
}

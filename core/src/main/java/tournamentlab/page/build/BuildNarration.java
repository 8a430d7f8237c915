package tournamentlab.page.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.construction.Step;
import tournamentlab.math.game.Loops;
import tournamentlab.page.build.model.StepWords;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * One step of the construction: the picture so far, with its highlights, and the words about it.
 */
public record BuildNarration(
    Construction construction, int index, Picture picture, String algorithm, Sentence sentence) {
  private static final int MOST_LINED_UP = 12;

  static BuildNarration of(PageState state, BuildLog log) {
    Tournaments tournaments = state.tournaments();
    int index = log.stepIn(state);
    Construction built = log.at(index);
    String algorithm = algorithm(tournaments.family());
    if (state.get(Setting.BUILD_STEP) == Setting.BUILT) {
      return new BuildNarration(
          built,
          index,
          Picture.of(tournaments.family(), built.matrix(), tournaments.names()),
          algorithm,
          Sentence.of("Here is a tournament with these scores.")
              .because("Press Play to watch it being built."));
    }
    Sentence sentence = sentence(built, index, tournaments.names());
    return new BuildNarration(
        built,
        index,
        picture(tournaments, built, index),
        algorithm,
        index == built.steps().size() - 1
            ? sentence.because(sentence.reason() + " Done: every player has its score.")
            : sentence);
  }

  /** The tournament after a step, with what that step has filled in. */
  static Picture picture(Tournaments tournaments, Construction built, int index) {
    Picture picture =
        Picture.of(tournaments.family(), built.after(index), tournaments.names())
            .towards(tournaments.scores());
    return picture.highlighting(
        highlights -> highlight(highlights, picture, built.steps().get(index)));
  }

  /** Why a step chose the players that were beaten. */
  private static String choice(Construction built, int index, Names names) {
    return built.family().symmetry() != Symmetry.NONE
        ? StepWords.reason(built, index, names)
        : "Those who need the fewest wins can best afford to lose.";
  }

  private static Sentence sentence(Construction built, int index, Names names) {
    Step step = built.steps().get(index);
    int[] pivots = step.pivots();
    int[] beaten = Ints.sorted(step.beaten());
    if (pivots.length == 0) {
      return switch (step.kind()) {
        case START ->
            Sentence.of("No game is decided yet, so each player still needs its whole score.");
        case SORT ->
            Sentence.of(StepWords.sentence(built, index, names))
                .because(
                    step.lineUp().length > MOST_LINED_UP
                        ? ""
                        : "The order is now " + names.listed(Ints.asList(step.lineUp())) + ".");
        default -> Sentence.of(StepWords.sentence(built, index, names));
      };
    }
    String who =
        names.opening(pivots[0]) + (step.kind() == Step.Kind.CENTRE ? ", the centre," : "");
    Sentence own =
        beaten.length == 0
            ? Sentence.of(who + " needed no more wins, and ")
                .plus("lost its remaining games", Highlight.MAIN)
            : Sentence.of(who + " needed " + Words.count(beaten.length, "more win") + ", and ")
                .plus("beat " + names.inSentence(beaten), Highlight.MAIN);
    Sentence whole =
        pivots.length == 1
            ? own.plus(".")
            : own.plus(". That also settled ")
                .plus("its mirror, " + names.inSentence(pivots[1]), Highlight.MIRROR)
                .plus(".");
    if (beaten.length == 0) {
      return whole;
    }
    return whole.because(
        beaten.length < step.lineUp().length
            ? "It lost its other remaining games. " + choice(built, index, names)
            : StepWords.reason(built, index, names));
  }

  /** One line of the algorithm, and the kind of step that carries it out, if there is one. */
  public record Line(String text, Step.@Nullable Kind kind) {}

  /** The algorithm in a few lines. */
  public List<Line> lines() {
    Family family = construction.family();
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    List<Line> lines = new ArrayList<>();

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
                  ? "In each pair, the centre beats the player who needs fewer wins."
                  : "The centre beats the pairs that need the fewest wins.",
              Step.Kind.CENTRE));
    }
    lines.add(
        new Line(
            mirrored
                ? "Take the player who needs the fewest wins. Of the others, it beats those who need the fewest, and that decides its mirror's games too."
                : "The player who needs the most wins beats those who need the fewest, and loses to the rest.",
            Step.Kind.BORDER));
    lines.add(
        new Line(
            mirrored ? "Set both aside, and repeat." : "Set that player aside, and repeat.", null));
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

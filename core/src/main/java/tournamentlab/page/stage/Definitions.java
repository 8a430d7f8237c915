package tournamentlab.page.stage;

import tournamentlab.family.Family;
import tournamentlab.family.MoveKind;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.math.game.Loops;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Words;

/** The sentences that define the families, their moves and their conditions on the scores. */
public final class Definitions {
  private Definitions() {}

  public static String of(Family family) {
    String base =
        switch (family.symmetry()) {
          case NONE -> "Every two players meet once, and one of them wins";
          case HANKEL ->
              "Each player i has a mirror i′ = n + 1 − i, and whenever i beats j, j′ beats i′";
          case SKEW_HANKEL ->
              "Each player i meets all but its mirror i′ = n + 1 − i, and whenever i beats j, i′"
                  + " beats j′";
        };
    return base
        + switch (family) {
          case ORDINARY -> ". A score counts a player's wins.";
          case LOOPY -> "; a player may also have a loop, which scores as a win.";
          case HANKEL_LOOPY ->
              "; mirror players both have a loop, which scores as a win, or neither has.";
          case SKEW_HANKEL_LOOPY ->
              "; one player of each mirror pair has a loop, which scores as a win.";
          case SKEW_HANKEL_H_LOOPY ->
              "; one player of each pair has a point on the Hankel diagonal, as if it beat its"
                  + " mirror.";
          case SKEW_HANKEL_DOUBLY_LOOPY ->
              "; each mirror pair has one loop and one point on the Hankel diagonal, and both score as wins.";
          case HANKEL, SKEW_HANKEL -> ".";
        };
  }

  public static String of(MoveKind kind) {
    return switch (kind) {
      case THREE_CYCLE -> "3-cycle switches";
      case EDGE_LOOP -> "edge-loop switches";
      case HANKEL_PAIR, SKEW_PAIR -> "pairs of 3-cycles";
      case HANKEL_THREE_CYCLE -> "3-cycles through the centre";
      case HANKEL_FOUR_CYCLE, SKEW_FOUR_CYCLE -> "4-cycle switches";
      case LOOP_SWAP -> "loop swaps";
    };
  }

  /** What the paper's signs for the family's moves stand for. */
  public static String notation(Family family) {
    return "△ is a 3-cycle"
        + (family.symmetry() != Symmetry.NONE
            ? ", □ a 4-cycle"
            : family.hasLoops() ? ", →∘ an arc and a loop" : "")
        + (family == Family.SKEW_HANKEL_DOUBLY_LOOPY ? ", ∘⇄ a loop swap" : "")
        + ". Reversing one changes no score.";
  }

  /** "3 moves, shortest" or "46 moves; at least 36 needed". */
  public static String of(SwitchPath path) {
    return Words.count(path.moves().size(), "move")
        + (path.shortest()
            ? ", shortest"
            : "; at least " + Words.number(path.lowerBound()) + " needed");
  }

  /** The condition that the family's theorem puts on the sums of the lowest scores, in words. */
  public static String condition(Family family, PartialSums sums, int n) {
    String opening =
        Loops.isVariant(family)
            ? "First take the " + Loops.noun(family) + "s off the scores. "
            : "";
    String bound;
    if (family.symmetry() == Symmetry.SKEW_HANKEL) {
      bound =
          "Take one score from each mirror pair. The games between two pairs add 2 to those scores, so the k lowest must add up to at least k(k − 1)."
              + (n % 2 == 0
                  ? ""
                  : " The centre beats "
                      + Words.count(sums.spare(), "pair")
                      + " and loses to the rest, so add 1 for each pair beyond that many.");
    } else {
      bound =
          "Any k players play k(k − 1)/2 games among themselves, so the k lowest scores must add up to at least that."
              + (family != Family.LOOPY
                  ? ""
                  : " The total leaves "
                      + Words.count(sums.spare(), "player")
                      + " without a loop, so add 1 for each player beyond that many.");
    }
    return opening + bound + " The last sum must equal its bound.";
  }
}

package tournamentlab.page.stage;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Names;

/** The sentences that define the families, their moves and their conditions on the scores. */
public final class Definitions {
  private Definitions() {}

  /**
   * The family's rule, with some players as its example.
   *
   * @param shown a member whose first game is taken as the example; null if there is none to go by
   */
  public static String withExample(Family family, int n, Names names, @Nullable Matrix shown) {
    int winner = shown != null && n > 1 && shown.get(1, 0) ? 1 : 0;
    int loser = 1 - winner;
    if (family.symmetry() == Symmetry.NONE) {
      return "Every two players meet once, and one of them wins. "
          + (family.hasLoops()
              ? "A loop is one more win" + (shown == null ? "." : looped(shown, names))
              : n < 2 || shown == null
                  ? "An arrow points from the winner to the loser."
                  : "The arrow "
                      + GameWords.chain(names, winner, loser)
                      + " means that "
                      + GameWords.beats(names, winner, loser)
                      + ".");
    }
    boolean hankel = family.symmetry() == Symmetry.HANKEL;
    String pairs =
        n < 2
            ? ""
            : ": "
                + pair(names, 0, n)
                + (n < 4 ? "" : ", " + pair(names, 1, n))
                + (n > 5 ? ", and so on" : "");
    String rule =
        n < 3
            ? ""
            : (hankel ? " Mirrors swap roles: when " : " Mirrors copy each other: when ")
                + GameWords.beats(names, winner, loser)
                + ", then "
                + GameWords.beats(
                    names, n - 1 - (hankel ? loser : winner), n - 1 - (hankel ? winner : loser))
                + ".";
    return "Each player has a mirror"
        + (hankel || family.hasHankelLoops() ? "" : ", whom it never meets")
        + pairs
        + "."
        + rule
        + switch (family) {
          case HANKEL_LOOPY -> " Mirrors both have a loop, or neither has.";
          case SKEW_HANKEL_LOOPY -> " One of each pair has a loop.";
          case SKEW_HANKEL_H_LOOPY -> " One of each pair scores against its mirror.";
          case SKEW_HANKEL_DOUBLY_LOOPY ->
              " Each pair has one loop, and one win between its two players.";
          case ORDINARY, LOOPY, HANKEL, SKEW_HANKEL -> "";
        };
  }

  private static String pair(Names names, int player, int n) {
    return names.isolated(player) + " and " + names.isolated(n - 1 - player);
  }

  private static String looped(Matrix shown, Names names) {
    return IntStream.range(0, shown.order())
        .filter(player -> shown.get(player, player))
        .mapToObj(player -> ", and " + names.inSentence(player) + " has one here.")
        .findFirst()
        .orElse(", but nobody has one here.");
  }

  /** The family's rule in general terms, for any number of players. */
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
}
